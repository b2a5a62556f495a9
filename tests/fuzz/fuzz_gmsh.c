/* libFuzzer's entry point; see `make fuzz`. */
#include "tests/fuzz/target.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (!reader_copes_with(data, size)) {
        abort();
    }
    return 0;
}
