#include <gsl/gsl_math.h>

#include "gen/operators.h"

typedef double (*evaluation)(const polynomial *p, double x);

static const rule ends = {.count = 2, .points = {-1, 1}};

static gsl_matrix *tabulate(const rule *at, int count, const polynomial *polynomials,
                            evaluation evaluate) {
    gsl_matrix *table = matrix_of_zeros(at->count, count);
    for (int i = 0; i < at->count; ++i) {
        for (int j = 0; j < count; ++j) {
            gsl_matrix_set(table, i, j, evaluate(&polynomials[j], at->points[i]));
        }
    }
    return table;
}

/* The integrals of L_row x^power evaluate(L_column). */
static gsl_matrix *legendre_moments(const rule *gauss, const polynomial *legendre, int power,
                                    evaluation evaluate) {
    gsl_matrix *moments = matrix_of_zeros(gauss->count, gauss->count);
    for (int q = 0; q < gauss->count; ++q) {
        const double x = gauss->points[q];
        const double weight = gauss->weights[q] * gsl_pow_int(x, power);
        for (int row = 0; row < gauss->count; ++row) {
            for (int column = 0; column < gauss->count; ++column) {
                *gsl_matrix_ptr(moments, row, column) +=
                    weight * polynomial_value(&legendre[row], x) * evaluate(&legendre[column], x);
            }
        }
    }
    return moments;
}

static void push_rule(lua_State *lua, const rule *quadrature) {
    lua_newtable(lua);
    set_list(lua, "points", quadrature->count, quadrature->points);
    set_list(lua, "weights", quadrature->count, quadrature->weights);
}

int operators_line(lua_State *lua) {
    const int count = check_order(lua, 1) + 1;
    const rule gauss = gauss_rule(count, 0);
    polynomial legendre[MAX_LINE], lagrange[MAX_LINE];
    for (int i = 0; i < count; ++i) {
        legendre[i] = legendre_polynomial(i);
        lagrange[i] = lagrange_polynomial(count - 1, i);
    }
    push_rule(lua, &gauss);
    set_matrix(lua, "to_nodes", tabulate(&gauss, count, legendre, polynomial_value));
    set_matrix(lua, "ends", tabulate(&ends, count, legendre, polynomial_value));
    set_matrix(lua, "derivative", legendre_moments(&gauss, legendre, 0, polynomial_slope));
    set_matrix(lua, "x_derivative", legendre_moments(&gauss, legendre, 1, polynomial_slope));
    set_matrix(lua, "times_x", legendre_moments(&gauss, legendre, 1, polynomial_value));
    set_matrix(lua, "nodal_derivative", tabulate(&gauss, count, lagrange, polynomial_slope));
    set_matrix(lua, "nodal_ends", tabulate(&ends, count, lagrange, polynomial_value));
    return 1;
}

static void set_collapsed_rule(lua_State *lua, const char *key, int count, int collapse) {
    rule quadrature = gauss_rule(count, collapse);
    for (int i = 0; i < count; ++i) {
        quadrature.weights[i] /= gsl_pow_int(lam(quadrature.points[i]), collapse);
    }
    push_rule(lua, &quadrature);
    lua_setfield(lua, -2, key);
}

static void push_axis(lua_State *lua, const basis *functions, int order, int axis) {
    const int count = functions->factor_count[axis], collapse = functions->collapse[axis];
    const polynomial *factors = functions->factors[axis];
    lua_newtable(lua);

    lua_newtable(lua);
    for (int i = 0; i < functions->size; ++i) {
        lua_pushinteger(lua, functions->factor_of[axis][i] + 1);
        lua_rawseti(lua, -2, i + 1);
    }
    lua_setfield(lua, -2, "factor_of");

    gsl_matrix *chebyshev = matrix_of_zeros(count, order + 1);
    for (int i = 0; i < count; ++i) {
        for (int j = 0; j <= order; ++j) {
            gsl_matrix_set(chebyshev, i, j, polynomial_chebyshev(&factors[i], j));
        }
    }
    set_matrix(lua, "chebyshev", chebyshev);

    const rule minimal = gauss_rule(order + 1, collapse), gauss = gauss_rule(order + 1, 0);
    set_matrix(lua, "values", tabulate(&minimal, count, factors, polynomial_value));
    set_matrix(lua, "slopes", tabulate(&minimal, count, factors, polynomial_slope));
    set_matrix(lua, "at_gauss", tabulate(&gauss, count, factors, polynomial_value));
    set_matrix(lua, "ends", tabulate(&ends, count, factors, polynomial_value));
    set_collapsed_rule(lua, "mass", functions->collocated[axis] ? order + 1 : order + 3, collapse);
    set_collapsed_rule(lua, "error", order + 3, collapse);
    set_collapsed_rule(lua, "velocity", order + 1, collapse);
}

int operators_basis(lua_State *lua) {
    const int order = check_order(lua, 2);
    const basis *functions = push_basis(lua, luaL_checkstring(lua, 1), order);
    lua_newtable(lua);
    for (int axis = 0; axis < 3; ++axis) {
        push_axis(lua, functions, order, axis);
        lua_rawseti(lua, -2, axis + 1);
    }
    return 1;
}
