#include "solver/callback.h"

#include <math.h>
#include <omp.h>

/* Gives a message to a callback that failed without one. */
static pyrdg_status pass_on(pyrdg_status status, const pyrdg_error *reported, const char *what,
                            pyrdg_error *error) {
    status = status == PYRDG_BAD_INPUT ? PYRDG_BAD_INPUT : PYRDG_FAILED;
    if (reported->message[0] != '\0') {
        error_record(error, status, "%.*s", (int)sizeof reported->message - 1, reported->message);
    } else {
        error_record(error, status, "the callback for %s failed", what);
    }
    return status;
}

pyrdg_status function_call(const pyrdg_function *function, const char *what,
                           const pyrdg_query *query, double *values, pyrdg_error *error) {
    pyrdg_error reported;
    reported.message[0] = '\0';
    const pyrdg_status status = function->evaluate(function->user, query, values, &reported);
    if (status != PYRDG_OK) {
        return pass_on(status, &reported, what, error);
    }
    const size_t components = (size_t)query->components;
    for (size_t i = 0; i < query->count * components; ++i) {
        if (!isfinite(values[i])) {
            const double *point = query->points + 3 * (i / components);
            return REFUSE(error,
                          "%s is not finite at (%.9g, %.9g, %.9g), t = %g; look there for a "
                          "division by zero or the root of a negative number",
                          what, point[0], point[1], point[2], query->time);
        }
    }
    return PYRDG_OK;
}

pyrdg_status signal_call(const pyrdg_signal *signal, size_t source, double time, double *value,
                         pyrdg_error *error) {
    pyrdg_error reported;
    reported.message[0] = '\0';
    const pyrdg_status status = signal->evaluate(signal->user, time, value, &reported);
    if (status != PYRDG_OK) {
        return pass_on(status, &reported, "a source's signal", error);
    }
    if (!isfinite(*value)) {
        return REFUSE(error, "the signal of source %zu is not finite at t = %.9g", source + 1,
                      time);
    }
    return PYRDG_OK;
}

int function_threads(const pyrdg_function *function, int available) {
    if (function == NULL || function->evaluate == NULL || function->threads > available) {
        return available;
    }
    return function->threads > 1 ? function->threads : 1;
}

pyrdg_status tasks_run(indexed_task task, void *context, size_t count, int threads,
                       pyrdg_error *error) {
    if (threads <= 1 || count <= 1) {
        for (size_t index = 0; index < count; ++index) {
            TRY(task(context, index, 0, error));
        }
        return PYRDG_OK;
    }
    size_t first_failure = count;
    pyrdg_status status = PYRDG_OK;
#pragma omp parallel for num_threads(threads) schedule(guided)
    for (size_t index = 0; index < count; ++index) {
        size_t failure;
#pragma omp atomic read
        failure = first_failure;
        pyrdg_error own;
        const pyrdg_status result =
            index < failure ? task(context, index, omp_get_thread_num(), &own) : PYRDG_OK;
        if (result != PYRDG_OK) {
#pragma omp critical(pyrdg_task_failure)
            if (index < first_failure) {
#pragma omp atomic write
                first_failure = index;
                status = result;
                error_record(error, result, "%s", own.message);
            }
        }
    }
    return status;
}
