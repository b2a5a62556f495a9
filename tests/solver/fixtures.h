/* Meshes and solvers for the tests of the solver. Any failure fails the test. */
#ifndef PYRDG_TESTS_SOLVER_FIXTURES_H
#define PYRDG_TESTS_SOLVER_FIXTURES_H

#include "tests/support/check.h"

/* Periodic in all three directions, or in none. */
pyrdg_mesh *box_of(int cells, double warp, const char *shape, bool periodic);
/* The same, with cells that are `ratio` times as wide in x from each to the next. */
pyrdg_mesh *graded_box(int cells, double ratio, const char *shape, bool periodic);
pyrdg_mesh *read_mesh(const char *path);
/* NULL where the public meshes are absent. */
pyrdg_mesh *read_public_mesh(const char *name);

/* On the back end under test, with one thread. */
pyrdg_config config_of(pyrdg_equation which, int order, pyrdg_stepping stepping);
pyrdg_solver *solver_for(const pyrdg_mesh *mesh, const pyrdg_config *config);
pyrdg_solver_summary summary_of(const pyrdg_solver *solver);

/* The caller frees these. */
double *state_of(pyrdg_solver *solver);
double *rate_of(pyrdg_solver *solver);

void set_random_state(pyrdg_solver *solver, uint64_t seed);
void take_steps(pyrdg_solver *solver, int steps);
double energy_of(pyrdg_solver *solver);
double largest_difference(const double *one, const double *other, size_t count);

/* Writes all fields at one point. */
typedef void (*point_formula)(const double x[3], double time, double *values);
pyrdg_function function_of(const point_formula *formula);

/* Keeps all messages, one to a line. */
typedef struct {
    char text[8192];
} transcript;

pyrdg_log log_into(transcript *lines);

#endif
