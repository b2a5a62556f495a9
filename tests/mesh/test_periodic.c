#include "tests/mesh/shapes.h"

static void one_element_is_its_own_neighbour(void **state) {
    (void)state;
    pyrdg_error error;
    pyrdg_mesh *mesh = NULL;
    assert_ok(pyrdg_mesh_box(1, 0, "hex", &mesh, &error));
    assert_ok(pyrdg_mesh_make_periodic(mesh, (double[3]){0, 2, 0}, &error));
    const mesh_face *faces = mesh->elements[0].faces;
    assert_true(faces[2].neighbour == 0 && faces[2].face == 3 && faces[3].face == 2);
    assert_int_equal(summary_of(mesh).boundary_faces, 4);
    pyrdg_mesh_destroy(mesh);
}

static void a_rotated_distant_and_rounded_box_closes(void **state) {
    (void)state;
    static const double rotation[3][3] = {
        {1.0 / 3, 2.0 / 3, 2.0 / 3}, {2.0 / 3, 1.0 / 3, -2.0 / 3}, {-2.0 / 3, 2.0 / 3, -1.0 / 3}};
    pyrdg_error error;
    pyrdg_mesh *mesh = NULL;
    uint64_t seed = 1;
    assert_ok(pyrdg_mesh_box(6, 0.1, "hybrid", &mesh, &error));
    for (size_t v = 0; v < mesh->vertex_count; ++v) {
        double point[3];
        for (int d = 0; d < 3; ++d) {
            point[d] =
                1e6 + vector_dot(rotation[d], mesh->coordinates[v]) + 1e-6 * random_signed(&seed);
        }
        memcpy(mesh->coordinates[v], point, sizeof point);
    }
    for (int d = 0; d < 3; ++d) {
        const double period[3] = {2 * rotation[0][d], 2 * rotation[1][d], 2 * rotation[2][d]};
        assert_ok(pyrdg_mesh_make_periodic(mesh, period, &error));
    }
    assert_int_equal(summary_of(mesh).boundary_faces, 0);
    pyrdg_mesh_destroy(mesh);
}

/* A period that also slides by a whole cell pairs each side in two parts. */
static void a_side_may_pair_in_parts(void **state) {
    (void)state;
    pyrdg_error error;
    pyrdg_mesh *mesh = NULL;
    assert_ok(pyrdg_mesh_box(4, 0.1, "tet", &mesh, &error));
    assert_ok(pyrdg_mesh_make_periodic(mesh, (double[3]){2, 0.5, 0}, &error));
    assert_int_equal(mesh->groups[0].members, 8);
    assert_ok(pyrdg_mesh_make_periodic(mesh, (double[3]){2, -1.5, 0}, &error));
    assert_int_equal(mesh->groups[0].members + mesh->groups[1].members, 0);
    assert_sound(mesh, 0.5);
    pyrdg_mesh_destroy(mesh);
}

static void wrong_translations_are_refused_and_change_nothing(void **state) {
    (void)state;
    static const struct {
        double translation[3];
        const char *text;
    } wrong[] = {
        {{1, 0, 0}, "translation (1, 0, 0): pairs no boundary faces"},
        {{-2, 0, 0}, "be given once; the boundary's extent is (2, 2, 2)"},
        {{0, 2.001, 0}, "full precision"},
        {{0, 2, 0.1}, "vertices do not match"},
        {{0, 0, 2}, "vertices do not match"},
        {{0, 0, 0}, "not zero"},
        {{NAN, 0, 0}, "finite"},
    };
    pyrdg_error error;
    pyrdg_mesh *mesh = NULL;
    assert_ok(pyrdg_mesh_box(4, 0, "wedge", &mesh, &error));
    assert_ok(pyrdg_mesh_make_periodic(mesh, (double[3]){2, 0, 0}, &error));
    /* One vertex in the middle of the bottom spoils a few faces of many. */
    mesh->coordinates[12][0] += 0.01;
    const uint64_t before = mesh_fingerprint(mesh);
    for (size_t i = 0; i < COUNT_OF(wrong); ++i) {
        assert_refused(pyrdg_mesh_make_periodic(mesh, wrong[i].translation, &error), wrong[i].text);
        assert_true(mesh_fingerprint(mesh) == before);
    }
    pyrdg_mesh_destroy(mesh);
}

static void a_quadrilateral_does_not_pair_with_triangles(void **state) {
    (void)state;
    pyrdg_error error;
    pyrdg_mesh *mesh = NULL;
    const element_geometry elements[2] = {unit_elements[PYRDG_HEX],
                                          moved_element(unit_elements[PYRDG_WEDGE], 1, 0, 0, 2)};
    assert_ok(mesh_of_elements(elements, 2, &(transcript){0}, &mesh, &error));
    for (int sign = -1; sign <= 1; sign += 2) {
        assert_refused(pyrdg_mesh_make_periodic(mesh, (double[3]){0, 0, 3 * sign}, &error),
                       "vertices do not match");
    }
    pyrdg_mesh_destroy(mesh);
}

/* Checkpoints hold the fingerprint, so neither it nor the box may ever change. */
static void the_fingerprint_is_stable_and_sees_vertices_and_periods(void **state) {
    (void)state;
    pyrdg_error error;
    pyrdg_mesh *mesh = NULL;
    assert_ok(pyrdg_mesh_box(4, 0.1, "hybrid", &mesh, &error));
    const uint64_t plain = mesh_fingerprint(mesh);
    assert_int_equal(plain, 0xd9b53160896f7ee4U);
    mesh->coordinates[2][0] = -0.0;
    assert_int_equal(mesh_fingerprint(mesh), plain);
    mesh->coordinates[2][0] = 1e-300;
    assert_int_not_equal(mesh_fingerprint(mesh), plain);
    mesh->coordinates[2][0] = 0;
    assert_ok(pyrdg_mesh_make_periodic(mesh, (double[3]){2, 0, 0}, &error));
    assert_int_not_equal(mesh_fingerprint(mesh), plain);
    pyrdg_mesh_destroy(mesh);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_element_is_its_own_neighbour),
        cmocka_unit_test(a_rotated_distant_and_rounded_box_closes),
        cmocka_unit_test(a_side_may_pair_in_parts),
        cmocka_unit_test(wrong_translations_are_refused_and_change_nothing),
        cmocka_unit_test(a_quadrilateral_does_not_pair_with_triangles),
        cmocka_unit_test(the_fingerprint_is_stable_and_sees_vertices_and_periods),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
