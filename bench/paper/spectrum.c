/* Study 4: the spectral radius, by Arnoldi's method on the solver's own right-hand side. */
#include <gsl/gsl_blas.h>
#include <gsl/gsl_complex_math.h>
#include <gsl/gsl_eigen.h>
#include <gsl/gsl_math.h>

#include "bench/paper/studies.h"

enum { MAX_KRYLOV = 200, CHECK_EVERY = 10 };
#define SETTLED 2e-5

static double largest_ritz_value(const gsl_matrix *hessenberg, size_t size) {
    const gsl_matrix_const_view corner = gsl_matrix_const_submatrix(hessenberg, 0, 0, size, size);
    gsl_matrix *copy = gsl_matrix_alloc(size, size);
    gsl_vector_complex *values = gsl_vector_complex_alloc(size);
    gsl_eigen_nonsymm_workspace *workspace = gsl_eigen_nonsymm_alloc(size);
    gsl_matrix_memcpy(copy, &corner.matrix);
    gsl_eigen_nonsymm(copy, values, workspace);
    double largest = 0;
    for (size_t i = 0; i < size; ++i) {
        largest = fmax(largest, gsl_complex_abs(gsl_vector_complex_get(values, i)));
    }
    gsl_eigen_nonsymm_free(workspace);
    gsl_vector_complex_free(values);
    gsl_matrix_free(copy);
    return largest;
}

/* Makes row `last` + 1 of `krylov` orthonormal to those before it. */
static void orthonormalise(gsl_matrix *krylov, size_t last, gsl_matrix *hessenberg) {
    gsl_vector_view next = gsl_matrix_row(krylov, last + 1);
    for (size_t i = 0; i <= last; ++i) {
        const gsl_vector_view earlier = gsl_matrix_row(krylov, i);
        double *share = gsl_matrix_ptr(hessenberg, i, last);
        gsl_blas_ddot(&earlier.vector, &next.vector, share);
        gsl_blas_daxpy(-*share, &earlier.vector, &next.vector);
    }
    const double length = gsl_blas_dnrm2(&next.vector);
    gsl_matrix_set(hessenberg, last + 1, last, length);
    gsl_blas_dscal(1 / length, &next.vector);
}

static pyrdg_status arnoldi(pyrdg_solver *solver, gsl_matrix *krylov, gsl_matrix *hessenberg,
                            double *radius, pyrdg_error *error) {
    *radius = 0;
    for (size_t size = 1; size <= MAX_KRYLOV; ++size) {
        TRY(pyrdg_solver_set_state(solver, gsl_matrix_ptr(krylov, size - 1, 0), error));
        TRY(pyrdg_solver_rate(solver, gsl_matrix_ptr(krylov, size, 0), error));
        orthonormalise(krylov, size - 1, hessenberg);
        if (size % CHECK_EVERY == 0) {
            const double before = *radius;
            *radius = largest_ritz_value(hessenberg, size);
            if (fabs(*radius - before) < SETTLED * before) {
                return PYRDG_OK;
            }
        }
    }
    return FAIL(error, "the spectral radius has not settled after %d Arnoldi steps", MAX_KRYLOV);
}

pyrdg_status spectral_radius(pyrdg_solver *solver, double *radius, pyrdg_error *error) {
    pyrdg_solver_summary summary;
    pyrdg_solver_describe(solver, &summary);
    gsl_matrix *krylov = gsl_matrix_alloc(MAX_KRYLOV + 1, summary.local_dofs);
    gsl_matrix *hessenberg = gsl_matrix_calloc(MAX_KRYLOV + 1, MAX_KRYLOV);
    gsl_vector *start = random_unit_vector(summary.local_dofs);
    gsl_matrix_set_row(krylov, 0, start);
    const pyrdg_status status = arnoldi(solver, krylov, hessenberg, radius, error);
    gsl_vector_free(start);
    gsl_matrix_free(hessenberg);
    gsl_matrix_free(krylov);
    return status;
}

pyrdg_status box_radius(int cells, double warp, const pyrdg_config *config, double *radius,
                        pyrdg_error *error) {
    pyrdg_solver *solver = NULL;
    TRY(paper_box_solver(cells, warp, "pyramid", config, &solver, error));
    const pyrdg_status status = spectral_radius(solver, radius, error);
    pyrdg_solver_destroy(solver);
    return status;
}

double trace_constant(int order) {
    return 2.0 * (order + 1) * (order + 3) / 3;
}
