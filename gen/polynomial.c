#include "gen/polynomial.h"

#include <gsl/gsl_integration.h>
#include <gsl/gsl_math.h>

static double jacobi(int degree, int alpha, int beta, double x) {
    double before = 0, value = 1;
    for (int n = 1; n <= degree; ++n) {
        const double s = 2 * n + alpha + beta;
        const double next =
            n == 1 ? (s * x + alpha - beta) / 2
                   : ((s - 1) * (s * (s - 2) * x + alpha * alpha - beta * beta) * value -
                      2 * s * (n + alpha - 1) * (n + beta - 1) * before) /
                         (2 * (s - 2) * n * (n + alpha + beta));
        before = value;
        value = next;
    }
    return value;
}

static double jacobi_slope(int degree, int alpha, double x) {
    return degree == 0 ? 0 : (degree + alpha + 1) / 2.0 * jacobi(degree - 1, alpha + 1, 1, x);
}

rule gauss_rule(int count, int power) {
    gsl_integration_fixed_workspace *estimate =
        gsl_integration_fixed_alloc(gsl_integration_fixed_jacobi, (size_t)count, -1, 1, power, 0);
    rule result = {.count = count};
    for (int i = 0; i < count; ++i) {
        /* Rounding GSL's point before Newton's method restores the last digits makes the result
         * exactly symmetric, and the same with every GSL. */
        double x = round(gsl_integration_fixed_nodes(estimate)[i] * 0x1p20) * 0x1p-20;
        for (int iteration = 0; iteration < 3; ++iteration) {
            x -= jacobi(count, power, 0, x) / jacobi_slope(count, power, x);
        }
        result.points[i] = x;
        result.weights[i] = 2 / ((1 - x) * (1 + x) * gsl_pow_2(jacobi_slope(count, power, x)));
    }
    gsl_integration_fixed_free(estimate);
    return result;
}

polynomial jacobi_polynomial(int degree, int alpha, int power, double scale) {
    return (polynomial){
        .kind = JACOBI, .degree = degree, .alpha = alpha, .power = power, .scale = scale};
}

polynomial legendre_polynomial(int degree) {
    return jacobi_polynomial(degree, 0, 0, sqrt(degree + 0.5));
}

polynomial lagrange_polynomial(int degree, int node) {
    return (polynomial){
        .kind = LAGRANGE, .degree = degree, .node = node, .nodes = gauss_rule(degree + 1, 0)};
}

/* Lagrange's product, leaving out the factor `skipped` too. */
static double lagrange_product(const polynomial *p, int skipped, double x) {
    const double *points = p->nodes.points;
    double product = 1;
    for (int i = 0; i <= p->degree; ++i) {
        if (i != p->node) {
            product *= (i == skipped ? 1 : x - points[i]) / (points[p->node] - points[i]);
        }
    }
    return product;
}

double polynomial_value(const polynomial *p, double x) {
    if (p->kind == LAGRANGE) {
        return lagrange_product(p, p->node, x);
    }
    return p->scale * gsl_pow_int(lam(x), p->power) * jacobi(p->degree, p->alpha, 0, x);
}

double polynomial_slope(const polynomial *p, double x) {
    if (p->kind == LAGRANGE) {
        double sum = 0;
        for (int i = 0; i <= p->degree; ++i) {
            sum += i == p->node ? 0 : lagrange_product(p, i, x);
        }
        return sum;
    }
    const double power_slope =
        p->power == 0 ? 0 : -p->power / 2.0 * gsl_pow_int(lam(x), p->power - 1);
    return p->scale * (gsl_pow_int(lam(x), p->power) * jacobi_slope(p->degree, p->alpha, x) +
                       power_slope * jacobi(p->degree, p->alpha, 0, x));
}

double polynomial_chebyshev(const polynomial *p, int index) {
    const int count = PYRDG_MAX_ORDER + 1;
    long double sum = 0;
    for (int i = 0; i < count; ++i) {
        const long double angle = M_PIl * (i + 0.5L) / count;
        sum += polynomial_value(p, (double)cosl(angle)) * cosl(index * angle);
    }
    return (double)(sum * (index == 0 ? 1 : 2) / count);
}
