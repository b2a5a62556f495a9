/* Study 2: Chebyshev iteration, with the eigenvalue bounds that the Jacobian gives. */
#include <gsl/gsl_blas.h>
#include <gsl/gsl_math.h>

#include "bench/paper/studies.h"

void chebyshev_residuals(const element_geometry *pyramid, int order, int count, double *residuals) {
    const interval spectrum = jacobian_extremes(pyramid, order);
    const double centre = (spectrum.greatest + spectrum.least) / 2;
    const double radius = (spectrum.greatest - spectrum.least) / 2;
    gsl_matrix *mass = rational_mass_matrix(pyramid, order);
    gsl_vector *right_side = random_unit_vector(mass->size1);
    gsl_vector *solution = gsl_vector_calloc(mass->size1);
    gsl_vector *step = gsl_vector_calloc(mass->size1);
    gsl_vector *residual = gsl_vector_alloc(mass->size1);

    double ratio = radius / centre; /* of successive Chebyshev polynomials at centre / radius */
    for (int k = 0; k < count; ++k) {
        gsl_vector_memcpy(residual, right_side);
        gsl_blas_dgemv(CblasNoTrans, -1, mass, solution, 1, residual);
        residuals[k] = gsl_blas_dnrm2(residual);

        const double gain = k == 0 ? 1 / centre : 2 / (2 * centre - radius * ratio);
        gsl_vector_axpby(gain, residual, gain * centre - 1, step);
        gsl_vector_add(solution, step);
        ratio = k == 0 ? ratio : gain * radius / 2;
    }
    gsl_vector_free(residual);
    gsl_vector_free(step);
    gsl_vector_free(solution);
    gsl_vector_free(right_side);
    gsl_matrix_free(mass);
}

double chebyshev_bound(interval spectrum, int iterations) {
    const double root = sqrt(spectrum.greatest / spectrum.least);
    return 2 * gsl_pow_int((root - 1) / (root + 1), iterations);
}
