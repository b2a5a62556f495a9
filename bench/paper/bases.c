/* Study 1: the semi-nodal basis against the rational one. */
#include <gsl/gsl_blas.h>
#include <gsl/gsl_eigen.h>
#include <gsl/gsl_math.h>

#include "bench/paper/studies.h"

/* Projects the semi-nodal functions on the rational ones, and measures what is left. Both sets are
 * orthogonal and equally many, so nothing left means one span. */
static double span_defect(const gauss_rule *rule, const gsl_matrix *semi_nodal, int order) {
    const element_geometry reference = warped_pyramid(0);
    gsl_matrix *rational = orthonormal_table(PYRDG_PYRAMID, order, rule, NO_DERIVATIVE);
    gsl_matrix *change = pyramid_products(&reference, rule, rational, semi_nodal);
    gsl_matrix *rest = gsl_matrix_alloc(semi_nodal->size1, semi_nodal->size2);
    gsl_matrix_memcpy(rest, semi_nodal);
    gsl_blas_dgemm(CblasNoTrans, CblasNoTrans, -1, rational, change, 1, rest);
    const double defect = gsl_matrix_norm1(rest) / gsl_matrix_norm1(semi_nodal);
    gsl_matrix_free(rest);
    gsl_matrix_free(change);
    gsl_matrix_free(rational);
    return defect;
}

static void examine_semi_nodal(const element_geometry *pyramid, int order, const gsl_matrix *mass,
                               basis_comparison *result) {
    semi_nodes nodes;
    semi_nodal_nodes(order, &nodes);
    for (size_t i = 0; i < nodes.count; ++i) {
        const double diagonal = gsl_matrix_get(mass, i, i);
        const double predicted =
            nodes.at[i].weight * pyramid_jacobian(pyramid, nodes.at[i].a, nodes.at[i].b);
        result->diagonal_defect = GSL_MAX(result->diagonal_defect, fabs(diagonal / predicted - 1));
        for (size_t j = 0; j < i; ++j) {
            const double scale = sqrt(diagonal * gsl_matrix_get(mass, j, j));
            result->off_diagonal =
                GSL_MAX(result->off_diagonal, fabs(gsl_matrix_get(mass, i, j)) / scale);
        }
    }
}

static void examine_rational(const element_geometry *pyramid, int order, basis_comparison *result) {
    gsl_matrix *mass = rational_mass_matrix(pyramid, order);
    const gsl_vector_view diagonal = gsl_matrix_diagonal(mass);
    result->rational_spread =
        gsl_vector_max(&diagonal.vector) / gsl_vector_min(&diagonal.vector) - 1;

    gsl_vector *eigenvalues = gsl_vector_alloc(mass->size1);
    gsl_eigen_symm_workspace *workspace = gsl_eigen_symm_alloc(mass->size1);
    gsl_eigen_symm(mass, eigenvalues, workspace);
    gsl_vector_minmax(eigenvalues, &result->eigenvalues.least, &result->eigenvalues.greatest);
    gsl_eigen_symm_free(workspace);
    gsl_vector_free(eigenvalues);
    gsl_matrix_free(mass);
}

basis_comparison compare_bases(const element_geometry *pyramid, int order) {
    /* More points than the basis has nodes, so that the rule cannot make the matrix diagonal. */
    const gauss_rule rule = gauss_legendre(order + 3);
    gsl_matrix *semi_nodal = semi_nodal_table(order, &rule);
    gsl_matrix *mass = pyramid_products(pyramid, &rule, semi_nodal, semi_nodal);
    basis_comparison result = {.span_defect = span_defect(&rule, semi_nodal, order)};
    examine_semi_nodal(pyramid, order, mass, &result);
    examine_rational(pyramid, order, &result);
    gsl_matrix_free(mass);
    gsl_matrix_free(semi_nodal);
    return result;
}
