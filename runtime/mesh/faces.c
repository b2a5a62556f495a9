#include "mesh/faces.h"

void face_vertices(const pyrdg_mesh *mesh, face_id face, int32_t vertices[4]) {
    const mesh_element *element = face_element(mesh, face);
    int corners[4];
    shape_face_vertices(element->shape, face % MAX_FACES, corners);
    for (int i = 0; i < 4; ++i) {
        vertices[i] = element->vertices[corners[i]];
    }
}

int face_orientation(const int32_t ours[4], const int32_t theirs[4]) {
    const bool is_triangle = ours[2] == ours[3];
    if (is_triangle != (theirs[2] == theirs[3])) {
        return NO_ORIENTATION;
    }
    /* A triangle's three turns are none, so 3 and 7 never come first. */
    for (int orientation = 0; orientation < 8; ++orientation) {
        int i = 0;
        while (i < 4 && ours[i] == theirs[shape_neighbour_corner(is_triangle, orientation, i)]) {
            ++i;
        }
        if (i == 4) {
            return orientation;
        }
    }
    return NO_ORIENTATION;
}

static bool is_triangle(const pyrdg_mesh *mesh, face_id face) {
    return shape_face_is_triangle(face_element(mesh, face)->shape, face % MAX_FACES);
}

static bool is_right_handed(const pyrdg_mesh *mesh, face_id face) {
    return shape_face_is_right_handed(face_element(mesh, face)->shape, face % MAX_FACES);
}

bool faces_oppose(const pyrdg_mesh *mesh, face_id ours, face_id theirs, int orientation) {
    const bool reflects = is_triangle(mesh, ours) ? (orientation & TRIANGLE_MIRRORED) != 0
                                                  : __builtin_parity(orientation) != 0;
    return reflects == (is_right_handed(mesh, ours) == is_right_handed(mesh, theirs));
}

static int inverse(bool of_triangle, int orientation) {
    static const int triangle_inverses[8] = {0, 2, 1, 0, 4, 5, 6, 4};
    static const int quadrilateral_inverses[8] = {0, 1, 2, 3, 4, 6, 5, 7};
    return (of_triangle ? triangle_inverses : quadrilateral_inverses)[orientation];
}

static mesh_face link_to(face_id face, int orientation) {
    return (mesh_face){.neighbour = face / MAX_FACES,
                       .face = (uint8_t)(face % MAX_FACES),
                       .orientation = (uint8_t)orientation};
}

void faces_join(pyrdg_mesh *mesh, face_id ours, face_id theirs, int orientation) {
    *face_link(mesh, ours) = link_to(theirs, orientation);
    *face_link(mesh, theirs) = link_to(ours, inverse(is_triangle(mesh, ours), orientation));
}
