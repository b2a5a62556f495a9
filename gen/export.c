#include "gen/export.h"

#include <math.h>

gsl_matrix *matrix_of_zeros(int rows, int columns) {
    return gsl_matrix_calloc((size_t)rows, (size_t)columns);
}

static void push_list(lua_State *lua, size_t count, const double *values, double noise) {
    lua_createtable(lua, (int)count, 0);
    for (size_t i = 0; i < count; ++i) {
        lua_pushnumber(lua, fabs(values[i]) <= noise ? 0 : values[i]);
        lua_rawseti(lua, -2, (lua_Integer)i + 1);
    }
}

void push_matrix(lua_State *lua, gsl_matrix *matrix) {
    const double largest = fmax(gsl_matrix_max(matrix), -gsl_matrix_min(matrix));
    lua_createtable(lua, (int)matrix->size1, 0);
    for (size_t row = 0; row < matrix->size1; ++row) {
        push_list(lua, matrix->size2, gsl_matrix_ptr(matrix, row, 0), 1e-13 * fmax(largest, 1));
        lua_rawseti(lua, -2, (lua_Integer)row + 1);
    }
    gsl_matrix_free(matrix);
}

void set_matrix(lua_State *lua, const char *key, gsl_matrix *matrix) {
    push_matrix(lua, matrix);
    lua_setfield(lua, -2, key);
}

void set_list(lua_State *lua, const char *key, int count, const double *values) {
    push_list(lua, (size_t)count, values, 0);
    lua_setfield(lua, -2, key);
}

basis *push_basis(lua_State *lua, const char *name, int order) {
    basis *functions = lua_newuserdatauv(lua, sizeof *functions, 0);
    if (!basis_create(name, order, functions)) {
        luaL_error(lua, "there is no basis \"%s\"", name);
    }
    return functions;
}

int check_order(lua_State *lua, int argument) {
    const lua_Integer order = luaL_checkinteger(lua, argument);
    luaL_argcheck(lua, order >= 0 && order <= PYRDG_MAX_ORDER, argument, "order out of range");
    return (int)order;
}
