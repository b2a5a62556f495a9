/* Everything that goes to standard error. Under MPI only rank 0 speaks. */
#ifndef PYRDG_CLI_CONSOLE_H
#define PYRDG_CLI_CONSOLE_H

#include <stdbool.h>

#include "base/error.h"

/* Prints notes and warnings; pass it to the library and to log_write. */
extern const pyrdg_log console_log;

void console_set_quiet(bool quiet);
void console_error(const char *message);
/* Shows a line that the next one replaces, and only on a terminal. "" removes it. */
void console_status(const char *line);

#endif
