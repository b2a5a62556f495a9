#include "tests/mesh/shapes.h"

static const double unit_volumes[PYRDG_SHAPES] = {1.0 / 3, 1, 0.5, 1.0 / 6};

/* Strongly warped, yet not folded. */
static element_geometry warped_element(int shape, uint64_t *seed) {
    for (;;) {
        const element_geometry element = shaken_element(shape, 0.4, seed);
        double least = 0;
        double greatest = 0;
        geometry_jacobian_range(&element, &least, &greatest);
        if (least > 0.02 * unit_volumes[shape]) {
            return element;
        }
    }
}

static void unit_elements_have_their_measures(void **state) {
    (void)state;
    const double areas[PYRDG_SHAPES] = {1 + sqrt(5), 6, 3 + sqrt(2), 1.5 + sqrt(0.75)};
    for (int shape = 0; shape < PYRDG_SHAPES; ++shape) {
        const element_geometry element = moved_element(unit_elements[shape], 2, 1e6, -1e6, 1e6);
        double least = 0;
        double greatest = 0;
        geometry_jacobian_range(&element, &least, &greatest);
        assert_close(least, 8 * unit_volumes[shape], 1e-14);
        assert_close(greatest, 8 * unit_volumes[shape], 1e-14);
        assert_close(geometry_volume(&element), 8 * unit_volumes[shape], 1e-14);
        assert_close(geometry_size(&element), 2 * unit_volumes[shape] / areas[shape], 1e-15);
    }
}

static void a_trapezium_has_its_area(void **state) {
    (void)state;
    for (int axis = 0; axis < 2; ++axis) {
        element_geometry pyramid = unit_elements[PYRDG_PYRAMID];
        pyramid.vertices[2][axis] = 3;
        assert_close(geometry_face_area(&pyramid, 4), 2, 1e-15);
    }
}

static void the_determinant_is_that_of_the_map(void **state) {
    (void)state;
    uint64_t seed = 1;
    for (int trial = 0; trial < 200; ++trial) {
        const element_geometry element = warped_element(trial % PYRDG_SHAPES, &seed);
        const double cube[3] = {random_signed(&seed), random_signed(&seed), random_signed(&seed)};
        double point[3];
        double columns[3][3];
        const double determinant = geometry_map(&element, cube, point);
        for (int axis = 0; axis < 3; ++axis) {
            double further[3] = {cube[0], cube[1], cube[2]};
            further[axis] += 1;
            geometry_map(&element, further, columns[axis]);
            vector_subtract(columns[axis], point, columns[axis]);
        }
        assert_close(determinant, vector_triple(columns[0], columns[1], columns[2]), 1e-14);
    }
}

/* The flux of x out of an element is three times its volume. */
static void faces_obey_the_divergence_theorem(void **state) {
    (void)state;
    uint64_t seed = 2;
    for (int trial = 0; trial < 200; ++trial) {
        const element_geometry element = warped_element(trial % PYRDG_SHAPES, &seed);
        double flux = 0;
        for (int i = 0; i < 4 * shape_of(element.shape)->face_count; ++i) {
            const double uv[2] = {(i & 1 ? 1 : -1) / sqrt(3), (i & 2 ? 1 : -1) / sqrt(3)};
            double point[3];
            double normal[3];
            geometry_face_point(&element, i / 4, uv, point, normal);
            const double weight = shape_face_is_triangle(element.shape, i / 4) ? 0.25 : 1;
            flux += weight * vector_dot(point, normal);
        }
        assert_close(flux, 3 * geometry_volume(&element), 1e-13);
    }
}

static double sampled_least_jacobian(const element_geometry *element) {
    enum { POINTS = 13 };
    double least = INFINITY;
    for (int i = 0; i < POINTS * POINTS * POINTS; ++i) {
        const int index[3] = {i % POINTS, i / POINTS % POINTS, i / POINTS / POINTS};
        double cube[3];
        double point[3];
        for (int d = 0; d < 3; ++d) {
            cube[d] = (1 - 1e-6) * (2.0 * index[d] / (POINTS - 1) - 1);
        }
        least = lesser(least, geometry_map(element, cube, point) /
                                  geometry_map(&unit_elements[element->shape], cube, point));
    }
    return least * unit_volumes[element->shape];
}

static void the_least_jacobian_matches_dense_samples(void **state) {
    (void)state;
    uint64_t seed = 3;
    for (int trial = 0; trial < 400; ++trial) {
        const element_geometry element = shaken_element(trial % PYRDG_SHAPES, 0.45, &seed);
        const double sampled = sampled_least_jacobian(&element);
        double least = 0;
        double greatest = 0;
        geometry_jacobian_range(&element, &least, &greatest);
        assert_int_equal(least > 0, sampled > 0);
        if (least > 0) {
            assert_at_most(least, 1.0102 * sampled);
            /* The true minimum may lie between the samples. */
            assert_at_least(least, sampled - 0.002 * greatest);
        }
    }
}

/* With the top scaled by (-1/2, -1/4), the section's area is (1 - 1.5 z)(1 - 1.25 z): positive at
 * the bottom, the middle and the top, but negative for z from 2/3 to 4/5. */
static void a_fold_between_sound_corners_is_found(void **state) {
    (void)state;
    for (int shape = PYRDG_HEX; shape <= PYRDG_WEDGE; ++shape) {
        element_geometry element = unit_elements[shape];
        const int count = shape_of(shape)->vertex_count;
        for (int v = count / 2; v < count; ++v) {
            element.vertices[v][0] *= -0.5;
            element.vertices[v][1] *= -0.25;
        }
        double least = 0;
        double greatest = 0;
        geometry_jacobian_range(&element, &least, &greatest);
        assert_true(least < 0 && greatest > 0);
    }
}

static void assert_located(const element_geometry *element, const double cube[3],
                           double tolerance) {
    double point[3];
    double found[3];
    double again[3];
    geometry_map(element, cube, point);
    assert_true(geometry_locate(element, point, found));
    geometry_map(element, found, again);
    assert_at_most(vector_distance(point, again), tolerance);
    assert_true(bounds_contain(&(bounds){{-1, -1, -1}, {1, 1, 1}}, found, 0));
}

static void points_are_located_inside_on_faces_edges_and_apexes(void **state) {
    (void)state;
    uint64_t seed = 4;
    for (int trial = 0; trial < 800; ++trial) {
        const double offset = trial % 8 < 4 ? 0 : 1e6;
        const element_geometry element =
            moved_element(warped_element(trial % PYRDG_SHAPES, &seed), 1, offset, -offset, offset);
        for (int i = 0; i < 64; ++i) {
            double cube[3];
            for (int d = 0; d < 3; ++d) {
                const double places[4] = {-1, 1, random_signed(&seed), 1 - 1e-9};
                cube[d] = places[i >> 2 * d & 3];
            }
            assert_located(&element, cube, 1e-12 + 1e-14 * offset);
        }
    }
}

static void points_just_outside_are_not_located(void **state) {
    (void)state;
    uint64_t seed = 5;
    for (int trial = 0; trial < 400; ++trial) {
        const element_geometry element = warped_element(trial % PYRDG_SHAPES, &seed);
        double point[3];
        double normal[3];
        double cube[3];
        for (int face = 0; face < shape_of(element.shape)->face_count; ++face) {
            const double uv[2] = {0.9 * random_signed(&seed), 0.9 * random_signed(&seed)};
            geometry_face_point(&element, face, uv, point, normal);
            for (int d = 0; d < 3; ++d) {
                point[d] += 1e-8 * normal[d] / vector_length(normal);
            }
            assert_false(geometry_locate(&element, point, cube));
        }
        assert_false(geometry_locate(&element, (double[3]){NAN, 0.2, 0.2}, cube));
    }
}

static element_geometry sheared_element(int shape, double offset, uint64_t *seed) {
    const element_geometry frame = shaken_element(PYRDG_TET, 0.2, seed);
    element_geometry element = unit_elements[shape];
    for (int i = 0; i < 3 * MAX_VERTICES; ++i) {
        const double *row = frame.vertices[1 + i % 3];
        element.vertices[i / 3][i % 3] =
            offset + vector_dot(row, unit_elements[shape].vertices[i / 3]);
    }
    return element;
}

static void only_rounding_passes_for_affine(void **state) {
    (void)state;
    uint64_t seed = 6;
    for (int trial = 0; trial < 300; ++trial) {
        const int shape = trial % 3;
        const int vertex = trial / 3 % (shape == PYRDG_PYRAMID ? 4 : shape_of(shape)->vertex_count);
        const double offsets[3] = {0, 1e3, 1e6};
        const double least_warps[3] = {1e-12, 1e-11, 1e-9};
        for (int i = 0; i < 3; ++i) {
            element_geometry element = sheared_element(shape, offsets[i], &seed);
            assert_true(geometry_is_affine(&element) || offsets[i] == 1e6);
            element.vertices[vertex][trial / 30 % 3] += least_warps[i];
            assert_false(geometry_is_affine(&element));
        }
    }
    const element_geometry tet = shaken_element(PYRDG_TET, 0.2, &seed);
    assert_true(geometry_is_affine(&tet));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(unit_elements_have_their_measures),
        cmocka_unit_test(a_trapezium_has_its_area),
        cmocka_unit_test(the_determinant_is_that_of_the_map),
        cmocka_unit_test(faces_obey_the_divergence_theorem),
        cmocka_unit_test(the_least_jacobian_matches_dense_samples),
        cmocka_unit_test(a_fold_between_sound_corners_is_found),
        cmocka_unit_test(points_are_located_inside_on_faces_edges_and_apexes),
        cmocka_unit_test(points_just_outside_are_not_located),
        cmocka_unit_test(only_rounding_passes_for_affine),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
