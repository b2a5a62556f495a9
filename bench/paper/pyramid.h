/* The paper's pyramid: its semi-nodal basis, its Jacobian and its mass matrices. */
#ifndef PYRDG_PAPER_PYRAMID_H
#define PYRDG_PAPER_PYRAMID_H

#include "bench/paper/plain.h"

/* The reference pyramid with the base corner opposite the apex moved by warp (1, 1, -1). */
element_geometry warped_pyramid(double warp);

/* The paper's J, which does not depend on c. */
double pyramid_jacobian(const element_geometry *pyramid, double a, double b);

/* Where each semi-nodal function is 1 on the base, and its squared norm where J = 1. */
typedef struct {
    size_t count;
    struct {
        double a, b, weight;
    } at[MAX_MODES];
} semi_nodes;

void semi_nodal_nodes(int order, semi_nodes *nodes);
/* The semi-nodal basis at a rule's points, [point][function]. */
gsl_matrix *semi_nodal_table(int order, const gauss_rule *rule);

/* The integrals over a pyramid of the products of two tabulated bases. */
gsl_matrix *pyramid_products(const element_geometry *pyramid, const gauss_rule *rule,
                             const gsl_matrix *left, const gsl_matrix *right);
gsl_matrix *rational_mass_matrix(const element_geometry *pyramid, int order);

typedef struct {
    double least, greatest;
} interval;

/* Of J over the (order + 1)^2 Gauss nodes of the base. */
interval jacobian_extremes(const element_geometry *pyramid, int order);

#endif
