/* Splits the polynomials on a triangle by how they behave under its six symmetries. Dubiner
 * functions are already even or odd under the mirror, and a turn keeps their degree. */
#include <gsl/gsl_blas.h>
#include <math.h>

#include "gen/operators.h"

typedef struct {
    gsl_matrix *rows;
    int count;
} growing_basis;

/* The function at the point whose corner j + 1 has the weight that corner j has at (u, v). */
static double turned(const void *triangle, int index, double u, double v) {
    const double weights[3] = {lam(-v), lam(u) * lam(v), lam(-u) * lam(v)};
    const double point[3] = {(weights[1] - weights[0]) / (1 - weights[2]), 2 * weights[2] - 1, -1};
    return basis_value(triangle, index, point);
}

/* identity * I + forward * turn + backward * turn^T. */
static gsl_matrix *combine_turns(const gsl_matrix *turn, double identity, double forward,
                                 double backward) {
    gsl_matrix *sum = gsl_matrix_alloc(turn->size1, turn->size2);
    for (size_t i = 0; i < turn->size1; ++i) {
        for (size_t j = 0; j < turn->size2; ++j) {
            gsl_matrix_set(sum, i, j,
                           (i == j ? identity : 0) + forward * gsl_matrix_get(turn, i, j) +
                               backward * gsl_matrix_get(turn, j, i));
        }
    }
    return sum;
}

/* Adds the part of a projector's row that is new, if there is one. */
static bool extend(growing_basis *found, const gsl_matrix *projector, int index) {
    if ((size_t)found->count == found->rows->size1) {
        return false;
    }
    gsl_vector_view row = gsl_matrix_row(found->rows, found->count);
    gsl_matrix_get_row(&row.vector, projector, index);
    for (int earlier = 0; earlier < found->count; ++earlier) {
        gsl_vector_view other = gsl_matrix_row(found->rows, earlier);
        double overlap = 0;
        gsl_blas_ddot(&row.vector, &other.vector, &overlap);
        gsl_blas_daxpy(-overlap, &other.vector, &row.vector);
    }
    /* A short remainder would magnify rounding; a later row supplies that direction. */
    const double length = gsl_blas_dnrm2(&row.vector);
    if (length < 0.25) {
        return false;
    }
    gsl_blas_dscal(1 / length, &row.vector);
    ++found->count;
    return true;
}

static void append_kind(lua_State *lua, const char *kind) {
    lua_pushstring(lua, kind);
    lua_rawseti(lua, -2, luaL_len(lua, -2) + 1);
}

int operators_symmetric_triangle(lua_State *lua) {
    const int order = check_order(lua, 1);
    const basis *triangle = push_basis(lua, "triangle_dubiner", order);
    const int size = triangle->size;
    gsl_matrix *turn = triangle_moments(triangle, order, size, turned, triangle);
    gsl_matrix *unmoved = combine_turns(turn, 1.0 / 3, 1.0 / 3, 1.0 / 3);
    gsl_matrix *moved = combine_turns(turn, 2.0 / 3, -1.0 / 3, -1.0 / 3);
    gsl_matrix *quarter_turn = combine_turns(turn, 0, 1 / sqrt(3), -1 / sqrt(3));
    growing_basis found = {matrix_of_zeros(size, size), 0};

    lua_newtable(lua);
    lua_newtable(lua);
    for (int index = 0; index < size; ++index) {
        const bool even = triangle->factors[0][triangle->factor_of[0][index]].degree % 2 == 0;
        if (extend(&found, unmoved, index)) {
            append_kind(lua, even ? "even" : "odd");
        }
        if (even && extend(&found, moved, index)) {
            gsl_vector_view cosine = gsl_matrix_row(found.rows, found.count - 1);
            gsl_vector_view sine = gsl_matrix_row(found.rows, found.count++);
            gsl_blas_dgemv(CblasNoTrans, 1, quarter_turn, &cosine.vector, 0, &sine.vector);
            append_kind(lua, "cos");
            append_kind(lua, "sin");
        }
    }
    lua_setfield(lua, -2, "kinds");
    set_matrix(lua, "from_dubiner", found.rows);
    gsl_matrix_free(turn);
    gsl_matrix_free(unmoved);
    gsl_matrix_free(moved);
    gsl_matrix_free(quarter_turn);
    return found.count == size ? 1 : luaL_error(lua, "the symmetric basis is incomplete");
}
