#include "cli/options.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli/ranks.h"
#include "cli/words.h"

typedef enum { SWITCH, TEXT, CHOICE, INTEGER, NUMBER } flag_kind;

typedef struct {
    const char *name;
    flag_kind kind;
    size_t offset; /* in `options` */
    const char *placeholder;
    const char *const *choices;
    double low, high;
    const char *fallback; /* the default, as one would type it */
    const char *help;
} flag;

#define MEMBER(kind_, member) .kind = (kind_), .offset = offsetof(options, member)
#define RANGE(placeholder_, low_, high_)                                                           \
    .placeholder = (placeholder_), .low = (low_), .high = (high_)

static const flag flags[FLAG_COUNT] = {
    [FLAG_EQUATION] = {"--equation", MEMBER(CHOICE, equation), .choices = equation_words,
                       .fallback = "acoustic", .help = "the equation"},
    [FLAG_VARYING] = {"--varying-velocity", MEMBER(SWITCH, varying),
                      .help = "advection: the kernels for a velocity that is a function"},
    [FLAG_MESH] = {"--mesh", MEMBER(TEXT, mesh), .placeholder = "FILE",
                   .help = "use this Gmsh mesh instead"},
    [FLAG_BOX] = {"--box", MEMBER(INTEGER, box), RANGE("n", 1, MAX_BOX_CELLS), .fallback = "16",
                  .help = "cells along each side of the box mesh"},
    [FLAG_SHAPE] = {"--shape", MEMBER(CHOICE, shape), .choices = box_shape_words,
                    .fallback = "pyramid", .help = "the elements' shape"},
    [FLAG_WARP] = {"--warp", MEMBER(NUMBER, warp), RANGE("w", 0, 1), .fallback = "0.1",
                   .help = "move interior vertices by up to w cell sizes"},
    [FLAG_ORDER] = {"--order", MEMBER(INTEGER, order), RANGE("N", 1, PYRDG_MAX_ORDER),
                    .fallback = "4", .help = "polynomial order"},
    [FLAG_T_END] = {"--t-end", MEMBER(NUMBER, t_end), RANGE("TIME", 0, 1e300), .help = "end time"},
    [FLAG_DT] = {"--dt", MEMBER(NUMBER, dt), RANGE("TIME", 1e-300, 1e300),
                 .help = "upper bound on the step, replacing the automatic one"},
    [FLAG_TIME_STEPPING] = {"--time-stepping", MEMBER(CHOICE, time_stepping),
                            .choices = stepping_words,
                            .help = "one step for all elements, or several levels"},
    [FLAG_BACKEND] = {"--backend", MEMBER(CHOICE, backend), .choices = backend_words,
                      .fallback = "cpu", .help = "where the kernels run"},
    [FLAG_DEVICE] = {"--device", MEMBER(INTEGER, device), RANGE("INDEX", 0, 1023),
                     .help = "the device, as numbered by pyrdg devices"},
    [FLAG_ARCH] = {"--arch", MEMBER(TEXT, arch), .placeholder = "NAME",
                   .help = "compile for this architecture, such as sm_80"},
    [FLAG_PRECISION] = {"--precision", MEMBER(CHOICE, precision), .choices = precision_words,
                        .fallback = "double", .help = "floating-point precision"},
    [FLAG_KERNELS] = {"--kernels", MEMBER(CHOICE, kernels), .choices = kernels_words,
                      .fallback = "fast", .help = "factorised, or the paper's matrices"},
    [FLAG_THREADS] = {"--threads", MEMBER(INTEGER, threads), RANGE("T", 1, 1024),
                      .help = "threads per process (default OMP_NUM_THREADS, or all cores)"},
    [FLAG_VARIANT] = {"--variant", MEMBER(TEXT, variant), .placeholder = "TEXT",
                      .help = "override the tuned kernel variant, as in \"width=8\""},
    [FLAG_SECONDS] = {"--seconds", MEMBER(NUMBER, seconds), RANGE("S", 0.001, 3600),
                      .fallback = "2", .help = "how long to measure"},
    [FLAG_CELLS] = {"--box", MEMBER(INTEGER, cells), RANGE("n", 1, MAX_BOX_CELLS),
                    .help = "cells along each side (default: enough to exceed the caches)"},
    [FLAG_BUDGET] = {"--seconds", MEMBER(NUMBER, budget), RANGE("S", 0.001, 86400),
                     .fallback = "90", .help = "stop searching after about this long"},
    [FLAG_INTO] = {"--out", MEMBER(TEXT, into), .placeholder = "DIR",
                   .help = "write here, for PYRDG_KERNEL_PATH, instead of among pyrdg's files"},
    [FLAG_OUT] = {"--out", MEMBER(TEXT, out), .placeholder = "DIR",
                  .help = "write files here instead of the current directory"},
    [FLAG_RESTART] = {"--restart", MEMBER(TEXT, restart), .placeholder = "FILE",
                      .help = "continue from this checkpoint"},
    [FLAG_OVERWRITE] = {"--overwrite", MEMBER(SWITCH, overwrite),
                        .help = "discard an earlier run's checkpoint"},
    [FLAG_QUIET] = {"--quiet", MEMBER(SWITCH, quiet), .help = "print no notes and no progress"},
    [FLAG_JSON] = {"--json", MEMBER(SWITCH, json), .help = "print the result as one JSON object"},
    [FLAG_HELP] = {"--help", MEMBER(SWITCH, help), .help = "print this help"},
};

static bool takes(const command *verb, int id) {
    return (verb->flags | FLAG(QUIET) | FLAG(JSON) | FLAG(HELP)) >> id & 1;
}

static pyrdg_status parse_number(const flag *which, const char *text, double *value,
                                 pyrdg_error *error) {
    char *end = NULL;
    *value = strtod(text, &end);
    const bool whole = which->kind == INTEGER;
    if (end == text || *end != '\0' || !(*value >= which->low && *value <= which->high) ||
        (whole && *value != floor(*value))) {
        return REFUSE(error, "%s takes a %snumber from %g to %g, not \"%s\"", which->name,
                      whole ? "whole " : "", which->low, which->high, text);
    }
    return PYRDG_OK;
}

static pyrdg_status store(const flag *which, const char *text, options *chosen,
                          pyrdg_error *error) {
    void *member = (char *)chosen + which->offset;
    double number = 0;
    switch (which->kind) {
    case SWITCH:
        *(bool *)member = true;
        break;
    case TEXT:
        *(const char **)member = text;
        break;
    case CHOICE:
        *(int *)member = words_find(which->choices, text);
        if (*(int *)member < 0) {
            return REFUSE(error, "%s takes one of %s, not \"%s\"", which->name,
                          words_join(which->choices, ", ").text, text);
        }
        break;
    case INTEGER:
        TRY(parse_number(which, text, &number, error));
        *(int *)member = (int)number;
        break;
    case NUMBER:
        return parse_number(which, text, member, error);
    }
    return PYRDG_OK;
}

static pyrdg_status find_flag(const command *verb, const char *argument, int *id,
                              pyrdg_error *error) {
    const char *typed = strcmp(argument, "-h") == 0 ? "--help" : argument;
    char name[64];
    snprintf(name, sizeof name, "%.*s", (int)strcspn(typed, "="), typed);
    const char *taken[FLAG_COUNT + 1] = {NULL};
    int count = 0;
    for (*id = 0; *id < FLAG_COUNT; ++*id) {
        if (takes(verb, *id)) {
            if (strcmp(flags[*id].name, name) == 0) {
                return PYRDG_OK;
            }
            taken[count++] = flags[*id].name;
        }
    }
    return REFUSE(error, "%s has no flag %s; did you mean %s? See pyrdg %s --help", verb->name,
                  name, words_nearest(taken, name), verb->name);
}

/* Reads "--name value" or "--name=value", and leaves `cursor` on the last argument used. */
static pyrdg_status parse_flag(const command *verb, char *const **cursor, options *chosen,
                               pyrdg_error *error) {
    int id = 0;
    TRY(find_flag(verb, **cursor, &id, error));
    const flag *which = &flags[id];
    const char *equals = strchr(**cursor, '=');
    const char *value = "";
    if (which->kind == SWITCH) {
        if (equals != NULL) {
            return REFUSE(error, "%s takes no value", which->name);
        }
    } else {
        value = equals != NULL ? equals + 1 : *++*cursor;
        if (value == NULL || value[0] == '\0' || (equals == NULL && strncmp(value, "--", 2) == 0)) {
            return REFUSE(error, "%s needs a value; see pyrdg %s --help", which->name, verb->name);
        }
    }
    chosen->given |= (flag_set)1 << id;
    return store(which, value, chosen, error);
}

pyrdg_status options_parse(const command *verb, char *const *arguments, options *chosen,
                           pyrdg_error *error) {
    *chosen = (options){.device = -1};
    for (int id = 0; id < FLAG_COUNT; ++id) {
        if (flags[id].fallback != NULL) {
            TRY(store(&flags[id], flags[id].fallback, chosen, error));
        }
    }
    bool flags_ended = false;
    for (; *arguments != NULL; ++arguments) {
        if (!flags_ended && strcmp(*arguments, "--") == 0) {
            flags_ended = true;
        } else if (!flags_ended && (*arguments)[0] == '-') {
            TRY(parse_flag(verb, &arguments, chosen, error));
        } else if (verb->operand != NULL && chosen->operand == NULL) {
            chosen->operand = *arguments;
        } else {
            return REFUSE(error, "unexpected argument \"%s\"; see pyrdg %s --help", *arguments,
                          verb->name);
        }
    }
    if (verb->operand != NULL && chosen->operand == NULL && !chosen->help) {
        return REFUSE(error, "a file is missing; the usage is pyrdg %s %s [flags]", verb->name,
                      verb->operand);
    }
    return PYRDG_OK;
}

static void print_flag(const flag *which, bool with_default) {
    enum { HELP_COLUMN = 30 };
    int width = printf("  %s", which->name);
    if (which->kind == CHOICE) {
        width += printf(" %s", words_join(which->choices, "|").text);
    } else if (which->kind != SWITCH) {
        width += printf(" %s", which->placeholder);
    }
    if (width >= HELP_COLUMN - 1) {
        putchar('\n');
        width = 0;
    }
    printf("%*s%s", HELP_COLUMN - width, "", which->help);
    if (which->kind == INTEGER && which->fallback != NULL) {
        printf(", %g to %g", which->low, which->high);
    }
    if (with_default && which->fallback != NULL) {
        printf(" (default %s)", which->fallback);
    }
    putchar('\n');
}

void options_print_help(const command *verb) {
    printf("Usage: pyrdg %s %s%s[flags]\n\n%s.\n\n", verb->name,
           verb->operand != NULL ? verb->operand : "", verb->operand != NULL ? " " : "",
           verb->summary);
    for (int id = 0; id < FLAG_COUNT; ++id) {
        if (takes(verb, id)) {
            print_flag(&flags[id], !(verb->from_case >> id & 1));
        }
    }
    if (verb->from_case != 0) {
        puts("\nFlags override the case file.");
    }
}

pyrdg_execution options_execution(const options *chosen) {
    pyrdg_execution execution = pyrdg_config_defaults(PYRDG_ACOUSTIC).execution;
    execution.backend = (pyrdg_backend)chosen->backend;
    execution.device = chosen->device;
    execution.threads = chosen->given & FLAG(THREADS) ? chosen->threads : ranks_default_threads();
    execution.precision = (pyrdg_precision)chosen->precision;
    execution.kernels = (pyrdg_kernels)chosen->kernels;
    execution.variant = chosen->variant;
    return execution;
}
