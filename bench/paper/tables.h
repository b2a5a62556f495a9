/* Each study as a table of tab-separated values. */
#ifndef PYRDG_PAPER_TABLES_H
#define PYRDG_PAPER_TABLES_H

#include <stdio.h>

#include "base/error.h"

typedef struct {
    FILE *table;
    pyrdg_execution execution;
    pyrdg_error *error;
} study_run;

typedef struct {
    const char *name, *title;
    pyrdg_status (*tabulate)(const study_run *run);
} study;

enum { STUDY_COUNT = 6 };
extern const study studies[STUDY_COUNT];

#endif
