/* The two time-stepping schemes. They report failures as launch.h describes. */
#ifndef PYRDG_SOLVER_SCHEMES_H
#define PYRDG_SOLVER_SCHEMES_H

#include <stdbool.h>

#include "pyrdg.h"

enum { RUNGE_KUTTA_STAGES = 5 };

/* Adams-Bashforth's stable step over Runge-Kutta's. The two are stable on the real axis up to
 * 6/11 and 4.657, and elsewhere the ratio is larger. */
#define ADAMS_STEP_RATIO 0.117

/* One stage of a step from `time`, on all levels at once. */
void runge_kutta_stage(pyrdg_solver *solver, int stage, double time, double step);

/* One step of the coarsest level. Updates the clock's history, and nothing else of it. */
void adams_step(pyrdg_solver *solver, double time, double step);
/* Whether a saved clock's `history` and `history_step` make sense for this solver. */
bool adams_can_continue(const pyrdg_solver *solver, int64_t history, double history_step);

#endif
