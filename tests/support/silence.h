/* Checks that nothing is printed between two calls. */
#ifndef PYRDG_TESTS_SILENCE_H
#define PYRDG_TESTS_SILENCE_H

#include <stdio.h>
#include <unistd.h>

#include "tests/support/check.h"

typedef struct {
    FILE *capture;
    int output, errors;
} silence;

static inline silence silence_begin(void) {
    fflush(NULL);
    const silence quiet = {tmpfile(), dup(STDOUT_FILENO), dup(STDERR_FILENO)};
    dup2(fileno(quiet.capture), STDOUT_FILENO);
    dup2(fileno(quiet.capture), STDERR_FILENO);
    return quiet;
}

static inline void silence_end(silence quiet) {
    fflush(NULL);
    dup2(quiet.output, STDOUT_FILENO);
    dup2(quiet.errors, STDERR_FILENO);
    close(quiet.output);
    close(quiet.errors);
    char printed[512] = "";
    rewind(quiet.capture);
    const size_t length = fread(printed, 1, sizeof printed - 1, quiet.capture);
    fclose(quiet.capture);
    if (length > 0) {
        fail_test("something was printed: %s", printed);
    }
}

#endif
