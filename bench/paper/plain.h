/* Textbook quadrature, bases and element maps. They share no code with the generator, so the
 * studies and the tests can hold its kernels against them. */
#ifndef PYRDG_PAPER_PLAIN_H
#define PYRDG_PAPER_PLAIN_H

#include <gsl/gsl_matrix.h>

#include "mesh/geometry.h"

enum { MAX_LINE_POINTS = 24, MAX_MODES = 9 * 9 * 9 };

/* Gauss-Legendre points on [-1,1], or their tensor product on the cube of shape.h. */
typedef struct {
    size_t count;
    double points[MAX_LINE_POINTS], weights[MAX_LINE_POINTS];
} gauss_rule;

gauss_rule gauss_legendre(int count);
size_t gauss_cube_count(const gauss_rule *rule);
/* Gives point `index` of the tensor product and returns its weight. */
double gauss_cube_point(const gauss_rule *rule, size_t index, double cube[3]);

/* P_degree^(alpha,beta)(x), in the usual scaling. */
double jacobi(int degree, int alpha, int beta, double x);

/* The orthonormal basis of a reference shape: rational on the pyramid, Legendre or Dubiner on the
 * others. Returns how many functions it has. `gradients`, in (a, b, c), is optional. */
size_t orthonormal_basis(pyrdg_shape shape, int order, const double cube[3], double *values,
                         double (*gradients)[3]);
size_t orthonormal_count(pyrdg_shape shape, int order);
/* That basis at a rule's points, [point][function]; or its derivative along an axis from 0 to 2. */
enum { NO_DERIVATIVE = -1 };
gsl_matrix *orthonormal_table(pyrdg_shape shape, int order, const gauss_rule *rule, int axis);
/* The determinant of the map from the cube to the reference shape. */
double collapse_factor(pyrdg_shape shape, const double cube[3]);

typedef struct {
    double point[3];
    double determinant;     /* of the map from the cube */
    double cofactors[3][3]; /* the determinant times the gradients of a, b and c */
} mapped_point;

mapped_point map_point(const element_geometry *element, const double cube[3]);

/* Always the same one, with a share of every eigenvector of whatever it meets. */
gsl_vector *random_unit_vector(size_t size);

static inline double dot3(const double x[3], const double y[3]) {
    return x[0] * y[0] + x[1] * y[1] + x[2] * y[2];
}

static inline void cross3(const double x[3], const double y[3], double product[3]) {
    for (int i = 0; i < 3; ++i) {
        product[i] = x[(i + 1) % 3] * y[(i + 2) % 3] - x[(i + 2) % 3] * y[(i + 1) % 3];
    }
}

#endif
