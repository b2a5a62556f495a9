/* The names under which files record a solver's settings. */
#ifndef PYRDG_IO_SETTINGS_H
#define PYRDG_IO_SETTINGS_H

#include "pyrdg.h"

static inline const char *recorded_equation(const pyrdg_config *config) {
    return config->equation == PYRDG_ACOUSTIC ? "acoustic" : "advection";
}

static inline const char *recorded_precision(const pyrdg_config *config) {
    return config->execution.precision == PYRDG_DOUBLE ? "double" : "single";
}

#endif
