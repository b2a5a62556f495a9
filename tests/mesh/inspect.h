/* What the mesh tests share: a log that remembers, and checks that hold for every mesh. */
#ifndef PYRDG_TESTS_MESH_INSPECT_H
#define PYRDG_TESTS_MESH_INSPECT_H

#include <stdio.h>

#include "mesh/mesh.h"
#include "mesh/vector.h"
#include "tests/support/check.h"

typedef struct {
    int notes, warnings;
    char text[8192];
} transcript;

static inline void transcribe(void *user, pyrdg_severity severity, const char *message) {
    transcript *heard = user;
    ++*(severity == PYRDG_NOTE ? &heard->notes : &heard->warnings);
    const size_t used = strlen(heard->text);
    snprintf(heard->text + used, sizeof heard->text - used, "%s\n", message);
}

static inline void assert_heard(const transcript *heard, int notes, int warnings,
                                const char *text) {
    if (heard->notes != notes || heard->warnings != warnings || !strstr(heard->text, text)) {
        fail_test("wanted %d notes and %d warnings with \"%s\", got %d and %d:\n%s", notes,
                  warnings, text, heard->notes, heard->warnings, heard->text);
    }
}

static inline pyrdg_mesh_summary summary_of(const pyrdg_mesh *mesh) {
    pyrdg_error error;
    pyrdg_mesh_summary summary;
    assert_ok(pyrdg_mesh_describe(mesh, &summary, &error));
    return summary;
}

/* The neighbour's (u, v) for ours, worked out afresh from the words in shape.h. */
static inline void across_face(bool is_triangle, int orientation, const double ours[2],
                               double theirs[2]) {
    if (!is_triangle) {
        const int swap = orientation & QUAD_SWAP ? 1 : 0;
        theirs[swap] = orientation & QUAD_FLIP_U ? -ours[0] : ours[0];
        theirs[1 - swap] = orientation & QUAD_FLIP_V ? -ours[1] : ours[1];
        return;
    }
    const double weights[3] = {(1 - ours[0]) * (1 - ours[1]) / 4, (1 + ours[0]) * (1 - ours[1]) / 4,
                               (1 + ours[1]) / 2};
    double moved[3] = {0};
    for (int i = 0; i < 3; ++i) {
        const int j = (orientation & TRIANGLE_MIRRORED) && i < 2 ? 1 - i : i;
        moved[(j + (orientation & 3)) % 3] = weights[i];
    }
    theirs[0] = (moved[1] - moved[0]) / (moved[1] + moved[0]);
    theirs[1] = 2 * moved[2] - 1;
}

static inline void assert_face_matches(const pyrdg_mesh *mesh, size_t element, int face,
                                       double period) {
    const mesh_face link = mesh->elements[element].faces[face];
    const mesh_face back = mesh->elements[link.neighbour].faces[link.face];
    assert_true(back.neighbour == (int32_t)element && back.face == face && link.membership == 0);
    const element_geometry ours = mesh_element_geometry(mesh, element);
    const element_geometry theirs = mesh_element_geometry(mesh, (size_t)link.neighbour);
    double uv[2][2] = {{0.3, -0.6}};
    double points[2][3];
    double normals[2][3];
    across_face(shape_face_is_triangle(ours.shape, face), link.orientation, uv[0], uv[1]);
    geometry_face_point(&ours, face, uv[0], points[0], normals[0]);
    geometry_face_point(&theirs, link.face, uv[1], points[1], normals[1]);
    const double tolerance = 1e-11 * (1 + vector_length(points[0]));
    for (int d = 0; d < 3; ++d) {
        assert_at_most(fabs(remainder(points[0][d] - points[1][d], period)), tolerance);
        assert_close(normals[0][d], -normals[1][d], tolerance * (1 + vector_length(normals[0])));
    }
}

/* Every element is positive, and both sides of each face agree on its points and normals, up to
 * multiples of `period` along the axes (INFINITY for none). */
static inline void assert_sound(const pyrdg_mesh *mesh, double period) {
    for (size_t e = 0; e < mesh->element_count; ++e) {
        const element_geometry geometry = mesh_element_geometry(mesh, e);
        assert_true(geometry_size(&geometry) > 0);
        for (int f = 0; f < shape_of(geometry.shape)->face_count; ++f) {
            if (mesh->elements[e].faces[f].neighbour != NO_NEIGHBOUR) {
                assert_face_matches(mesh, e, f, period);
            }
        }
    }
}

static inline void assert_group(const pyrdg_mesh *mesh, size_t index, pyrdg_group wanted) {
    assert_true(index < mesh->group_count);
    const pyrdg_group *group = &mesh->groups[index];
    assert_int_equal(group->dimension, wanted.dimension);
    assert_int_equal(group->number, wanted.number);
    assert_string_equal(group->name ? group->name : "(none)", wanted.name ? wanted.name : "(none)");
    assert_int_equal(group->members, wanted.members);
}

#endif
