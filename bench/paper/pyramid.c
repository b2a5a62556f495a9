#include "bench/paper/pyramid.h"

#include <gsl/gsl_blas.h>
#include <gsl/gsl_math.h>

element_geometry warped_pyramid(double warp) {
    return (element_geometry){
        PYRDG_PYRAMID,
        {{-1, -1, -1}, {1, -1, -1}, {1 + warp, 1 + warp, -1 - warp}, {-1, 1, -1}, {-1, -1, 1}}};
}

double pyramid_jacobian(const element_geometry *pyramid, double a, double b) {
    return map_point(pyramid, (const double[3]){a, b, -1}).determinant;
}

void semi_nodal_nodes(int order, semi_nodes *nodes) {
    nodes->count = 0;
    for (int k = 0; k <= order; ++k) {
        const gauss_rule level = gauss_legendre(k + 1);
        for (int j = 0; j <= k; ++j) {
            for (int i = 0; i <= k; ++i, ++nodes->count) {
                nodes->at[nodes->count].a = level.points[i];
                nodes->at[nodes->count].b = level.points[j];
                nodes->at[nodes->count].weight =
                    level.weights[i] * level.weights[j] * 2 / (2 * k + 3);
            }
        }
    }
}

static double lagrange(const gauss_rule *nodes, size_t i, double x) {
    double value = 1;
    for (size_t j = 0; j < nodes->count; ++j) {
        if (j != i) {
            value *= (x - nodes->points[j]) / (nodes->points[i] - nodes->points[j]);
        }
    }
    return value;
}

gsl_matrix *semi_nodal_table(int order, const gauss_rule *rule) {
    gsl_matrix *table =
        gsl_matrix_alloc(gauss_cube_count(rule), orthonormal_count(PYRDG_PYRAMID, order));
    size_t first = 0;
    for (int k = 0; k <= order; ++k) {
        const gauss_rule level = gauss_legendre(k + 1);
        const size_t side = level.count;
        for (size_t point = 0; point < table->size1; ++point) {
            double x[3];
            gauss_cube_point(rule, point, x);
            const double height = gsl_pow_int(-1, order - k) * gsl_pow_int((1 - x[2]) / 2, k) *
                                  jacobi(order - k, 2 * k + 3, 0, x[2]);
            double *entry = gsl_matrix_ptr(table, point, first);
            for (size_t j = 0; j < side; ++j) {
                for (size_t i = 0; i < side; ++i) {
                    *entry++ = lagrange(&level, i, x[0]) * lagrange(&level, j, x[1]) * height;
                }
            }
        }
        first += side * side;
    }
    return table;
}

gsl_matrix *pyramid_products(const element_geometry *pyramid, const gauss_rule *rule,
                             const gsl_matrix *left, const gsl_matrix *right) {
    gsl_matrix *weighted = gsl_matrix_alloc(right->size1, right->size2);
    gsl_matrix_memcpy(weighted, right);
    for (size_t point = 0; point < right->size1; ++point) {
        double cube[3];
        const double weight = gauss_cube_point(rule, point, cube);
        gsl_vector_view row = gsl_matrix_row(weighted, point);
        gsl_vector_scale(&row.vector, weight * map_point(pyramid, cube).determinant);
    }
    gsl_matrix *products = gsl_matrix_alloc(left->size2, right->size2);
    gsl_blas_dgemm(CblasTrans, CblasNoTrans, 1, left, weighted, 0, products);
    gsl_matrix_free(weighted);
    return products;
}

gsl_matrix *rational_mass_matrix(const element_geometry *pyramid, int order) {
    const gauss_rule rule = gauss_legendre(order + 2);
    gsl_matrix *basis = orthonormal_table(PYRDG_PYRAMID, order, &rule, NO_DERIVATIVE);
    gsl_matrix *mass = pyramid_products(pyramid, &rule, basis, basis);
    gsl_matrix_free(basis);
    return mass;
}

interval jacobian_extremes(const element_geometry *pyramid, int order) {
    const gauss_rule rule = gauss_legendre(order + 1);
    interval extremes = {INFINITY, -INFINITY};
    for (size_t node = 0; node < rule.count * rule.count; ++node) {
        const double jacobian = pyramid_jacobian(pyramid, rule.points[node % rule.count],
                                                 rule.points[node / rule.count]);
        extremes.least = fmin(extremes.least, jacobian);
        extremes.greatest = fmax(extremes.greatest, jacobian);
    }
    return extremes;
}
