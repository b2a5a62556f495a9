/* Elements for tests. */
#ifndef PYRDG_TESTS_MESH_SHAPES_H
#define PYRDG_TESTS_MESH_SHAPES_H

#include "tests/mesh/inspect.h"

/* clang-format off */
static const element_geometry unit_elements[PYRDG_SHAPES] = {
    {PYRDG_PYRAMID, {{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0.5, 0.5, 1}}},
    {PYRDG_HEX, {{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0},
                 {0, 0, 1}, {1, 0, 1}, {1, 1, 1}, {0, 1, 1}}},
    {PYRDG_WEDGE, {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 1}, {0, 1, 1}}},
    {PYRDG_TET, {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}}},
};
/* clang-format on */

/* Each coordinate moves by up to `warp`; the result may be folded. */
static inline element_geometry shaken_element(int shape, double warp, uint64_t *seed) {
    element_geometry element = unit_elements[shape];
    for (int i = 0; i < 3 * MAX_VERTICES; ++i) {
        element.vertices[i / 3][i % 3] += warp * random_signed(seed);
    }
    return element;
}

/* Makes a mesh of elements, merging vertices that are at the same place. */
static inline pyrdg_status mesh_of_elements(const element_geometry *elements, size_t count,
                                            transcript *heard, pyrdg_mesh **mesh,
                                            pyrdg_error *error) {
    enum { MOST = 8 };
    double points[MOST * MAX_VERTICES][3];
    int64_t vertices[MOST * MAX_VERTICES];
    pyrdg_shape shapes[MOST];
    size_t used = 0;
    assert_true(count <= MOST);
    for (size_t e = 0; e < count; ++e) {
        shapes[e] = elements[e].shape;
        for (int v = 0; v < shape_of(shapes[e])->vertex_count; ++v, ++used) {
            memcpy(points[used], elements[e].vertices[v], sizeof *points);
            vertices[used] = 0;
            while (vector_distance(points[vertices[used]], points[used]) > 1e-12) {
                ++vertices[used];
            }
        }
    }
    const pyrdg_mesh_arrays arrays = {used, &points[0][0], count, shapes,
                                      .element_vertices = vertices};
    return pyrdg_mesh_create(&arrays, &(pyrdg_log){transcribe, heard}, mesh, error);
}

static inline element_geometry moved_element(element_geometry element, double scale, double x,
                                             double y, double z) {
    const double shift[3] = {x, y, z};
    for (int i = 0; i < 3 * MAX_VERTICES; ++i) {
        element.vertices[i / 3][i % 3] = scale * element.vertices[i / 3][i % 3] + shift[i % 3];
    }
    return element;
}

#endif
