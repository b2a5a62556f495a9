/* The measurements behind the paper's six studies. main.c tabulates them; tests/math asserts on
 * small ones. */
#ifndef PYRDG_PAPER_STUDIES_H
#define PYRDG_PAPER_STUDIES_H

#include "base/error.h"
#include "bench/paper/pyramid.h"

/* ---- 1. The two bases ---- */

typedef struct {
    double span_defect;     /* how far the semi-nodal basis is from the rational one's span */
    double off_diagonal;    /* of the semi-nodal mass matrix, scaled to a unit diagonal */
    double diagonal_defect; /* of that matrix from weight times J, relative */
    double rational_spread; /* of the rational mass matrix's diagonal, relative */
    interval eigenvalues;   /* of the rational mass matrix */
} basis_comparison;

basis_comparison compare_bases(const element_geometry *pyramid, int order);

/* ---- 2. Chebyshev iteration on the rational mass matrix ---- */

/* Writes the relative residual after 0 to `count` - 1 iterations. */
void chebyshev_residuals(const element_geometry *pyramid, int order, int count, double *residuals);
/* The paper's bound on it. */
double chebyshev_bound(interval spectrum, int iterations);

/* ---- 3. Projection of cosh(x + y + z) ---- */

typedef struct {
    double semi_nodal, lsc;
} projection_errors;

projection_errors project_on_pyramid(const element_geometry *pyramid, int order);
pyrdg_status project_on_box(int cells, double warp, int order, projection_errors *errors,
                            pyrdg_error *error);

/* ---- 4. The spectrum ---- */

/* Of the solver's semi-discrete operator. Overwrites the state. */
pyrdg_status spectral_radius(pyrdg_solver *solver, double *radius, pyrdg_error *error);
pyrdg_status box_radius(int cells, double warp, const pyrdg_config *config, double *radius,
                        pyrdg_error *error);
/* 2 (N + 1) (N + 3) / 3, from the pyramid's trace inequality. */
double trace_constant(int order);

/* ---- 5. Convergence ---- */

/* The exact solutions of the paper's two problems on [-1,1]^3. */
pyrdg_function paper_solution(pyrdg_equation equation);
pyrdg_config paper_config(pyrdg_equation equation, int order, const pyrdg_execution *execution);
/* Advection's mesh is periodic; the cavity's is left alone. */
pyrdg_status paper_join_sides(pyrdg_equation equation, pyrdg_mesh *mesh, pyrdg_error *error);
pyrdg_status paper_box_solver(int cells, double warp, const char *shape, const pyrdg_config *config,
                              pyrdg_solver **solver, pyrdg_error *error);
/* Solves from `exact` at time 0 to `end`, and gives the L2 error of the first field. */
pyrdg_status solution_error(const pyrdg_mesh *mesh, const pyrdg_config *config,
                            const pyrdg_function *exact, double end, double *l2_error,
                            pyrdg_error *error);
/* The same for the paper's problem on a box, to the time PAPER_END. */
pyrdg_status box_error(int cells, double warp, const char *shape, const pyrdg_config *config,
                       double *l2_error, pyrdg_error *error);
#define PAPER_END 0.5

#endif
