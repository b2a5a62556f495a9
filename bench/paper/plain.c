#include "bench/paper/plain.h"

#include <math.h>

#include <gsl/gsl_integration.h>
#include <gsl/gsl_math.h>
#include <gsl/gsl_randist.h>

gauss_rule gauss_legendre(int count) {
    gauss_rule rule = {.count = (size_t)count};
    gsl_integration_fixed_workspace *line =
        gsl_integration_fixed_alloc(gsl_integration_fixed_legendre, rule.count, -1, 1, 0, 0);
    for (int i = 0; i < count; ++i) {
        rule.points[i] = gsl_integration_fixed_nodes(line)[i];
        rule.weights[i] = gsl_integration_fixed_weights(line)[i];
    }
    gsl_integration_fixed_free(line);
    return rule;
}

size_t gauss_cube_count(const gauss_rule *rule) {
    return rule->count * rule->count * rule->count;
}

double gauss_cube_point(const gauss_rule *rule, size_t index, double cube[3]) {
    double weight = 1;
    for (int axis = 0; axis < 3; ++axis, index /= rule->count) {
        cube[axis] = rule->points[index % rule->count];
        weight *= rule->weights[index % rule->count];
    }
    return weight;
}

double jacobi(int degree, int alpha, int beta, double x) {
    if (degree <= 0) {
        return degree == 0;
    }
    double before = 1;
    double value = (alpha - beta + (alpha + beta + 2) * x) / 2;
    for (int n = 2; n <= degree; ++n) {
        const double s = 2 * n + alpha + beta;
        const double next = ((s - 1) * (s * (s - 2) * x + alpha * alpha - beta * beta) * value -
                             2 * (n + alpha - 1) * (n + beta - 1) * s * before) /
                            (2 * n * (n + alpha + beta) * (s - 2));
        before = value;
        value = next;
    }
    return value;
}

/* The powers of (1 - b)/2 and (1 - c)/2 in the collapse factor. */
static const int collapse_powers[PYRDG_SHAPES][3] = {
    [PYRDG_PYRAMID] = {0, 0, 2}, [PYRDG_WEDGE] = {0, 1, 0}, [PYRDG_TET] = {0, 1, 2}};

double collapse_factor(pyrdg_shape shape, const double cube[3]) {
    return gsl_pow_int((1 - cube[1]) / 2, collapse_powers[shape][1]) *
           gsl_pow_int((1 - cube[2]) / 2, collapse_powers[shape][2]);
}

typedef struct {
    double value, slope;
} factor;

/* lambda^power times a Jacobi polynomial, of unit norm under the weight lambda^collapse. */
static factor orthonormal_factor(int degree, int power, int collapse, double x) {
    const int alpha = 2 * power + collapse;
    const double lambda = (1 - x) / 2;
    const double scale = sqrt((2 * degree + alpha + 1) / 2.0) * gsl_pow_int(lambda, power);
    const double value = scale * jacobi(degree, alpha, 0, x);
    const double slope = scale * (degree + alpha + 1) / 2 * jacobi(degree - 1, alpha + 1, 1, x);
    return (factor){value, power == 0 ? slope : slope - value * power / (2 * lambda)};
}

/* The powers of lambda that keep mode (i, j) single-valued where the cube collapses. */
static void mode_powers(pyrdg_shape shape, int i, int j, int powers[3]) {
    powers[0] = 0;
    powers[1] = shape == PYRDG_WEDGE || shape == PYRDG_TET ? i : 0;
    powers[2] = shape == PYRDG_TET ? i + j : shape == PYRDG_PYRAMID ? GSL_MAX(i, j) : 0;
}

size_t orthonormal_basis(pyrdg_shape shape, int order, const double cube[3], double *values,
                         double (*gradients)[3]) {
    const int *collapse = collapse_powers[shape];
    size_t mode = 0;
    for (int i = 0; i <= order; ++i) {
        const factor a = orthonormal_factor(i, 0, 0, cube[0]);
        for (int j = 0; j <= order; ++j) {
            int powers[3];
            mode_powers(shape, i, j, powers);
            const factor b = orthonormal_factor(j, powers[1], collapse[1], cube[1]);
            for (int k = 0; j + powers[1] <= order && k + powers[2] <= order; ++k, ++mode) {
                const factor c = orthonormal_factor(k, powers[2], collapse[2], cube[2]);
                values[mode] = a.value * b.value * c.value;
                if (gradients != NULL) {
                    gradients[mode][0] = a.slope * b.value * c.value;
                    gradients[mode][1] = a.value * b.slope * c.value;
                    gradients[mode][2] = a.value * b.value * c.slope;
                }
            }
        }
    }
    return mode;
}

size_t orthonormal_count(pyrdg_shape shape, int order) {
    double values[MAX_MODES];
    return orthonormal_basis(shape, order, (const double[3]){0}, values, NULL);
}

gsl_matrix *orthonormal_table(pyrdg_shape shape, int order, const gauss_rule *rule, int axis) {
    gsl_matrix *table = gsl_matrix_alloc(gauss_cube_count(rule), orthonormal_count(shape, order));
    for (size_t point = 0; point < table->size1; ++point) {
        double cube[3], values[MAX_MODES], gradients[MAX_MODES][3];
        gauss_cube_point(rule, point, cube);
        const size_t count = orthonormal_basis(shape, order, cube, values, gradients);
        for (size_t m = 0; m < count; ++m) {
            gsl_matrix_set(table, point, m, axis == NO_DERIVATIVE ? values[m] : gradients[m][axis]);
        }
    }
    return table;
}

mapped_point map_point(const element_geometry *element, const double cube[3]) {
    mapped_point mapped = {0};
    double tangents[3][3] = {{0}};
    for (int corner = 0; corner < 8; ++corner) {
        const double *vertex = element->vertices[shape_of(element->shape)->corners[corner]];
        double slope[3], hat[3];
        for (int axis = 0; axis < 3; ++axis) {
            slope[axis] = corner >> axis & 1 ? 0.5 : -0.5;
            hat[axis] = 0.5 + slope[axis] * cube[axis];
        }
        for (int x = 0; x < 3; ++x) {
            mapped.point[x] += hat[0] * hat[1] * hat[2] * vertex[x];
            tangents[0][x] += slope[0] * hat[1] * hat[2] * vertex[x];
            tangents[1][x] += hat[0] * slope[1] * hat[2] * vertex[x];
            tangents[2][x] += hat[0] * hat[1] * slope[2] * vertex[x];
        }
    }
    for (int axis = 0; axis < 3; ++axis) {
        cross3(tangents[(axis + 1) % 3], tangents[(axis + 2) % 3], mapped.cofactors[axis]);
    }
    mapped.determinant = dot3(tangents[0], mapped.cofactors[0]);
    return mapped;
}

gsl_vector *random_unit_vector(size_t size) {
    gsl_rng *generator = gsl_rng_alloc(gsl_rng_mt19937);
    gsl_vector *vector = gsl_vector_alloc(size);
    gsl_ran_dir_nd(generator, size, vector->data);
    gsl_rng_free(generator);
    return vector;
}
