#include "mesh/shape.h"

static const shape_topology topologies[PYRDG_SHAPES] = {
    [PYRDG_PYRAMID] = {"pyramid", 5, 5, {0, 1, 3, 2, 4, 4, 4, 4}, {0, 1, 2, 3, 4}},
    [PYRDG_HEX] = {"hex", 8, 6, {0, 1, 3, 2, 4, 5, 7, 6}, {0, 1, 2, 3, 4, 5}},
    [PYRDG_WEDGE] = {"wedge", 6, 5, {0, 1, 2, 2, 3, 4, 5, 5}, {0, 1, 2, 4, 5}},
    [PYRDG_TET] = {"tet", 4, 4, {0, 1, 2, 2, 3, 3, 3, 3}, {0, 1, 2, 4}},
};

const shape_topology *shape_of(pyrdg_shape shape) {
    return &topologies[shape];
}

const char *pyrdg_shape_name(pyrdg_shape shape) {
    return (unsigned)shape < PYRDG_SHAPES ? topologies[shape].name : "unknown";
}

void shape_face_vertices(pyrdg_shape shape, int face, int vertices[4]) {
    const int side = topologies[shape].sides[face];
    const int axis = side / 2;
    const int u_axis = axis == 0 ? 1 : 0;
    const int v_axis = axis == 2 ? 1 : 2;
    for (int i = 0; i < 4; ++i) {
        const int corner = (side % 2) << axis | (i % 2) << u_axis | (i / 2) << v_axis;
        vertices[i] = topologies[shape].corners[corner];
    }
}

bool shape_face_is_triangle(pyrdg_shape shape, int face) {
    int vertices[4];
    shape_face_vertices(shape, face, vertices);
    return vertices[2] == vertices[3];
}

bool shape_face_is_right_handed(pyrdg_shape shape, int face) {
    const int side = topologies[shape].sides[face];
    return (side % 2 == 1) != (side / 2 == 1);
}

int shape_neighbour_corner(bool is_triangle, int orientation, int corner) {
    if (is_triangle) {
        const int upright = corner < 2 ? corner : 2;
        const int j = (orientation & TRIANGLE_MIRRORED) && corner < 2 ? 1 - corner : upright;
        return (j + (orientation & 3)) % 3;
    }
    const int flipped = corner ^ (orientation & (QUAD_FLIP_U | QUAD_FLIP_V));
    return orientation & QUAD_SWAP ? flipped / 2 + 2 * (flipped % 2) : flipped;
}
