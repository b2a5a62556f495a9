#include "pyrdg.h"

const char *pyrdg_version(void) {
    return PYRDG_VERSION;
}
