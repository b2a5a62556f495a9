/* Short ways to drive a solver from a test. Any failure fails the test. */
#ifndef PYRDG_TESTS_MATH_SOLVING_H
#define PYRDG_TESTS_MATH_SOLVING_H

#include "bench/paper/studies.h"
#include "tests/support/check.h"

#define FOR_EACH_EQUATION(name)                                                                    \
    for (pyrdg_equation name = PYRDG_ACOUSTIC; (name) <= PYRDG_ADVECTION; ++(name))

extern const char *const box_shapes[5];

/* The paper's problem on the back end under test, with global stepping. */
pyrdg_config config_under_test(pyrdg_equation equation, int order);
/* Gives the physical volumes 1 and 2 unlike densities and speeds. */
void use_two_materials(pyrdg_config *config);
/* Whether a back end has a device with double precision. */
bool backend_is_usable(pyrdg_backend backend);

pyrdg_solver *make_solver(const pyrdg_mesh *mesh, const pyrdg_config *config);
pyrdg_solver_summary summary_of(const pyrdg_solver *solver);
double energy_of(pyrdg_solver *solver);
/* Sets a state as rough as the space allows, and returns it. */
gsl_vector *set_random_state(pyrdg_solver *solver);
gsl_vector *rate_of(pyrdg_solver *solver);
void take_steps(pyrdg_solver *solver, int count);

/* The largest difference over the largest value of `expected`; not a number if either holds one. */
double relative_difference(const gsl_vector *found, const gsl_vector *expected);

/* That difference between two short runs in [-1,1]^3 from one initial state, at random points. */
double solution_distance(const pyrdg_mesh *mesh, const pyrdg_config *config,
                         const pyrdg_mesh *other_mesh, const pyrdg_config *other_config);

#endif
