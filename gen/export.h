/* Hands numbers to the templates. Each set_ function fills a key of the table on top of the stack.
 * A matrix becomes a list of rows. */
#ifndef PYRDG_GEN_EXPORT_H
#define PYRDG_GEN_EXPORT_H

#include <gsl/gsl_matrix.h>
#include <lauxlib.h>

#include "gen/basis.h"

gsl_matrix *matrix_of_zeros(int rows, int columns);

/* These free the matrix. Entries at the level of rounding become exact zeros. */
void push_matrix(lua_State *lua, gsl_matrix *matrix);
void set_matrix(lua_State *lua, const char *key, gsl_matrix *matrix);
void set_list(lua_State *lua, const char *key, int count, const double *values);

/* Leaves the basis on the stack, for the garbage collector. */
basis *push_basis(lua_State *lua, const char *name, int order);
int check_order(lua_State *lua, int argument);

#endif
