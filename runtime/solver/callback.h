/* Calls the user's functions, on as many threads as they allow, and checks what they return. */
#ifndef PYRDG_SOLVER_CALLBACK_H
#define PYRDG_SOLVER_CALLBACK_H

#include "base/error.h"

/* `what` names the function in errors, as in "the velocity". */
pyrdg_status function_call(const pyrdg_function *function, const char *what,
                           const pyrdg_query *query, double *values, pyrdg_error *error);
/* `source` counts from 0. */
pyrdg_status signal_call(const pyrdg_signal *signal, size_t source, double time, double *value,
                         pyrdg_error *error);

/* How many of `available` threads may call `function` at once; all, if there is no function. */
int function_threads(const pyrdg_function *function, int available);

typedef pyrdg_status (*indexed_task)(void *context, size_t index, int thread, pyrdg_error *error);

/* Runs the task for each index below `count`. Reports the failure with the lowest index. */
pyrdg_status tasks_run(indexed_task task, void *context, size_t count, int threads,
                       pyrdg_error *error);

#endif
