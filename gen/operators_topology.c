#include <string.h>

#include "gen/operators.h"
#include "mesh/shape.h"

static void push_face(lua_State *lua, pyrdg_shape shape, int face) {
    int vertices[4];
    shape_face_vertices(shape, face, vertices);
    lua_newtable(lua);
    for (int i = 0; i < 4; ++i) {
        lua_pushinteger(lua, vertices[i] + 1);
        lua_rawseti(lua, -2, i + 1);
    }
    lua_pushinteger(lua, shape_of(shape)->sides[face]);
    lua_setfield(lua, -2, "side");
}

int operators_topology(lua_State *lua) {
    const char *name = luaL_checkstring(lua, 1);
    for (pyrdg_shape shape = 0; shape < PYRDG_SHAPES; ++shape) {
        if (strcmp(name, shape_of(shape)->name) == 0) {
            lua_newtable(lua);
            for (int face = 0; face < shape_of(shape)->face_count; ++face) {
                push_face(lua, shape, face);
                lua_rawseti(lua, -2, face + 1);
            }
            lua_pushinteger(lua, shape_of(shape)->vertex_count);
            lua_setfield(lua, -2, "vertex_count");
            return 1;
        }
    }
    return luaL_argerror(lua, 1, "not a shape");
}
