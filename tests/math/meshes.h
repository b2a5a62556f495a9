/* Meshes that are awkward on purpose. Element e of each is in the physical volume 1 + e % 2. */
#ifndef PYRDG_TESTS_MATH_MESHES_H
#define PYRDG_TESTS_MATH_MESHES_H

#include "tests/support/check.h"

typedef struct {
    bool rotate;   /* renumbers each element's vertices by a random symmetry of its shape */
    bool shuffle;  /* the elements */
    size_t keep;   /* only so many elements, unless 0 */
    double jitter; /* moves every vertex by up to this along each axis, on the boundary too */
    bool shear;    /* applies an affine map that leaves no face along an axis */
} mesh_changes;

/* The built-in box, changed. */
pyrdg_mesh *changed_box(int cells, double warp, const char *shape, mesh_changes changes);

/* Separate pairs of elements: every face of every shape joined to every face that fits it, in every
 * rotation. They are affine unless `jitter` moves their vertices. */
pyrdg_mesh *every_pair_of_faces(double jitter);

#endif
