#include <gsl/gsl_blas.h>

#include "gen/operators.h"
#include "mesh/shape.h"

gsl_matrix *triangle_moments(const basis *triangle, int order, int columns,
                             double (*column)(const void *user, int index, double u, double v),
                             const void *user) {
    const rule in_u = gauss_rule(order + 1, 0), in_v = gauss_rule(order + 1, 1);
    gsl_matrix *moments = matrix_of_zeros(triangle->size, columns);
    for (int q = 0; q < in_u.count * in_v.count; ++q) {
        const int i = q % in_u.count, j = q / in_u.count;
        const double point[3] = {in_u.points[i], in_v.points[j], -1};
        for (int index = 0; index < columns; ++index) {
            const double weighted =
                in_u.weights[i] * in_v.weights[j] / 2 * column(user, index, point[0], point[1]);
            for (int row = 0; row < triangle->size; ++row) {
                *gsl_matrix_ptr(moments, row, index) +=
                    weighted * basis_value(triangle, row, point);
            }
        }
    }
    return moments;
}

/* A basis, and which of its directions or sides is meant. */
typedef struct {
    const basis *functions;
    int which;
} selection;

/* The tetrahedron's directions in the cube's coordinates; a triangle's are those at c = -1. */
static double directional_slope(const selection *along, int index, const double cube[3]) {
    const double a = cube[0], b = cube[1], both = lam(b) * lam(cube[2]);
    const double directions[3][3] = {{2 / both, 0, 0},
                                     {a / both, 2 / lam(cube[2]), 0},
                                     {2 * a / (3 * both), (b + 1.0 / 3) / lam(cube[2]), 2}};
    return basis_slope(along->functions, index, cube, directions[along->which]);
}

static double triangle_slope(const void *along, int index, double u, double v) {
    return directional_slope(along, index, (double[]){u, v, -1});
}

static double times_position(const void *user, int index, double u, double v) {
    const selection *along = user;
    const double offset = along->which == 0 ? u * lam(v) / 2 : (1 + v) / 2 - 1.0 / 3;
    return offset * basis_value(along->functions, index, (double[]){u, v, -1});
}

static double on_face(const void *user, int index, double u, double v) {
    const selection *face = user;
    const int side = shape_of(PYRDG_TET)->sides[face->which];
    const double end = side % 2 ? 1 : -1;
    const double cube[3][3] = {{end, u, v}, {u, end, v}, {u, v, end}};
    return basis_value(face->functions, index, cube[side / 2]);
}

static gsl_matrix *tet_derivative(const selection *along, int order) {
    const int n = order + 1, size = along->functions->size;
    const rule rules[3] = {gauss_rule(n, 0), gauss_rule(n, 1), gauss_rule(n, 2)};
    gsl_matrix *tests = matrix_of_zeros(size, n * n * n);
    gsl_matrix *slopes = matrix_of_zeros(size, n * n * n);
    for (int q = 0; q < n * n * n; ++q) {
        double cube[3], weight = 0.75;
        for (int axis = 0, rest = q; axis < 3; ++axis, rest /= n) {
            cube[axis] = rules[axis].points[rest % n];
            weight *= rules[axis].weights[rest % n];
        }
        for (int index = 0; index < size; ++index) {
            gsl_matrix_set(tests, index, q, weight * basis_value(along->functions, index, cube));
            gsl_matrix_set(slopes, index, q, directional_slope(along, index, cube));
        }
    }
    gsl_matrix *derivative = matrix_of_zeros(size, size);
    gsl_blas_dgemm(CblasNoTrans, CblasTrans, 1, tests, slopes, 0, derivative);
    gsl_matrix_free(tests);
    gsl_matrix_free(slopes);
    return derivative;
}

static void set_triangle_moments(lua_State *lua, const char *key, int count, const basis *triangle,
                                 int order, const basis *functions,
                                 double (*column)(const void *, int, double, double)) {
    lua_newtable(lua);
    for (int which = 0; which < count; ++which) {
        const selection chosen = {functions, which};
        push_matrix(lua, triangle_moments(triangle, order, functions->size, column, &chosen));
        lua_rawseti(lua, -2, which + 1);
    }
    lua_setfield(lua, -2, key);
}

int operators_simplex(lua_State *lua) {
    const lua_Integer dimension = luaL_checkinteger(lua, 1);
    luaL_argcheck(lua, dimension == 2 || dimension == 3, 1, "2 or 3 expected");
    const int order = check_order(lua, 2);
    const basis *triangle = push_basis(lua, "triangle_dubiner", order);
    if (dimension == 2) {
        lua_newtable(lua);
        set_triangle_moments(lua, "derivatives", 2, triangle, order, triangle, triangle_slope);
        set_triangle_moments(lua, "positions", 2, triangle, order, triangle, times_position);
        return 1;
    }
    const basis *tet = push_basis(lua, "tet_dubiner", order);
    lua_newtable(lua);
    set_triangle_moments(lua, "faces", 4, triangle, order, tet, on_face);
    lua_newtable(lua);
    for (int which = 0; which < 3; ++which) {
        push_matrix(lua, tet_derivative(&(selection){tet, which}, order));
        lua_rawseti(lua, -2, which + 1);
    }
    lua_setfield(lua, -2, "derivatives");
    return 1;
}
