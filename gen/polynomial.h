/* Gauss rules, and the polynomials in one variable from which every basis is built. */
#ifndef PYRDG_GEN_POLYNOMIAL_H
#define PYRDG_GEN_POLYNOMIAL_H

#include "pyrdg.h"

enum { MAX_POINTS = PYRDG_MAX_ORDER + 3 };

typedef struct {
    int count;
    double points[MAX_POINTS], weights[MAX_POINTS];
} rule;

/* Gauss-Jacobi on [-1,1] for the weight lam^power, where lam = (1 - x) / 2. */
rule gauss_rule(int count, int power);

/* scale * lam^power * P_degree^(alpha,0)(x), or the Lagrange polynomial of `node` among the
 * degree + 1 Gauss points. */
typedef struct {
    enum { JACOBI, LAGRANGE } kind;
    int degree;
    int alpha, power;
    double scale;
    int node;
    rule nodes;
} polynomial;

polynomial jacobi_polynomial(int degree, int alpha, int power, double scale);
/* Of unit norm on [-1,1]. */
polynomial legendre_polynomial(int degree);
polynomial lagrange_polynomial(int degree, int node);

double polynomial_value(const polynomial *p, double x);
double polynomial_slope(const polynomial *p, double x);
/* The coefficient of T_index, for a polynomial of degree at most PYRDG_MAX_ORDER. */
double polynomial_chebyshev(const polynomial *p, int index);

static inline double lam(double x) {
    return (1 - x) / 2;
}

#endif
