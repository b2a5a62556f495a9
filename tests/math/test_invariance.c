/* The solution depends on the mesh's geometry and on nothing else. */
#include "tests/math/meshes.h"
#include "tests/math/solving.h"

#define WARP 0.15

static void check_renumbering(mesh_changes changes) {
    double worst = 0;
    for (size_t shape = 0; shape < COUNT_OF(box_shapes); ++shape) {
        pyrdg_mesh *mesh = changed_box(3, WARP, box_shapes[shape], (mesh_changes){0});
        pyrdg_mesh *renumbered = changed_box(3, WARP, box_shapes[shape], changes);
        FOR_EACH_EQUATION(equation) {
            for (int order = 1; order <= (testing_in_full() ? PYRDG_MAX_ORDER : 4); ++order) {
                const pyrdg_config config = config_under_test(equation, order);
                const double distance = solution_distance(mesh, &config, renumbered, &config);
                if (!(distance <= 1e-11)) {
                    print_error("%s, equation %d, N = %d: %.1e\n", box_shapes[shape], equation,
                                order, distance);
                    worst = INFINITY;
                }
            }
        }
        pyrdg_mesh_destroy(renumbered);
        pyrdg_mesh_destroy(mesh);
    }
    assert_at_most(worst, 0);
}

static void vertex_rotation(void **state) {
    (void)state;
    check_renumbering((mesh_changes){.rotate = true});
}

static void element_order(void **state) {
    (void)state;
    check_renumbering((mesh_changes){.shuffle = true});
}

static void thread_count(void **state) {
    (void)state;
    pyrdg_mesh *mesh = changed_box(6, WARP, "hybrid", (mesh_changes){0});
    FOR_EACH_EQUATION(equation) {
        pyrdg_config one = config_under_test(equation, 2), several = one;
        one.execution.threads = 1;
        for (several.execution.threads = 2; several.execution.threads <= 3;
             ++several.execution.threads) {
            assert_at_most(solution_distance(mesh, &one, mesh, &several), 0);
        }
    }
    pyrdg_mesh_destroy(mesh);
}

/* Every variant costs a compilation per shape and equation. */
static void check_execution(pyrdg_backend backend, const char *variant) {
    const bool full = testing_in_full();
    pyrdg_mesh *mesh =
        changed_box(3, WARP, full ? "hybrid" : "pyramid", (mesh_changes){.rotate = true});
    FOR_EACH_EQUATION(equation) {
        const pyrdg_config usual = config_under_test(equation, full ? 3 : 2);
        pyrdg_config other = usual;
        other.execution.backend = backend;
        other.execution.variant = variant;
        assert_at_most(solution_distance(mesh, &usual, mesh, &other), 1e-11);
    }
    pyrdg_mesh_destroy(mesh);
}

static void vector_width(void **state) {
    (void)state;
    static const char *const widths[] = {"width=2", "width=16", "width=4", "width=8"};
    for (size_t i = 0; i < (testing_in_full() ? COUNT_OF(widths) : 2); ++i) {
        check_execution(backend_under_test(), widths[i]);
    }
}

static void opencl_in_both_schedules(void **state) {
    (void)state;
    if (!backend_is_usable(PYRDG_OPENCL)) {
        skip();
    }
    check_execution(PYRDG_OPENCL, NULL);
    if (testing_in_full()) {
        check_execution(PYRDG_OPENCL, "schedule=groups");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(vertex_rotation),
        cmocka_unit_test(element_order),
        cmocka_unit_test(thread_count),
        cmocka_unit_test(vector_width),
        cmocka_unit_test(opencl_in_both_schedules),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
