#include "base/error.h"

#include <locale.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* Numbers in messages read the same whatever locale the host program has set. */
static void format_message(char *message, size_t size, const char *format, va_list arguments) {
    const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    const locale_t before = uselocale(plain);
    vsnprintf(message, size, format, arguments);
    uselocale(before);
    if (plain != (locale_t)0) {
        freelocale(plain);
    }
}

void error_record(pyrdg_error *error, pyrdg_status status, const char *format, ...) {
    if (error == NULL) {
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    format_message(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    error->status = status;
}

void error_add_context(pyrdg_error *error, const char *format, ...) {
    if (error == NULL) {
        return;
    }
    char context[sizeof error->message];
    char cause[sizeof error->message];
    va_list arguments;
    va_start(arguments, format);
    format_message(context, sizeof context, format, arguments);
    va_end(arguments);
    memcpy(cause, error->message, sizeof cause);
    error_record(error, error->status, "%s: %s", context, cause);
}

void log_write(const pyrdg_log *log, pyrdg_severity severity, const char *format, ...) {
    if (log == NULL || log->write == NULL) {
        return;
    }
    char message[sizeof((pyrdg_error *)NULL)->message];
    va_list arguments;
    va_start(arguments, format);
    format_message(message, sizeof message, format, arguments);
    va_end(arguments);
    log->write(log->user, severity, message);
}
