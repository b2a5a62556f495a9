/* The pyramid's bases, and small versions of the paper's studies 1 to 3. */
#include "bench/paper/studies.h"
#include "tests/support/check.h"

static const double warps[] = {0.2, 0.5, 1};

static element_geometry random_pyramid(uint64_t *seed) {
    element_geometry pyramid = warped_pyramid(0);
    for (int vertex = 0; vertex < 5; ++vertex) {
        for (int axis = 0; axis < 3; ++axis) {
            pyramid.vertices[vertex][axis] += 0.3 * random_signed(seed);
        }
    }
    return pyramid;
}

static void semi_nodal_mass_is_diagonal_on_random_pyramids(void **state) {
    (void)state;
    uint64_t seed = 1;
    for (int order = 1; order <= PYRDG_MAX_ORDER; ++order) {
        for (int sample = 0; sample < (order <= 4 ? 10 : 1); ++sample) {
            const element_geometry pyramid = random_pyramid(&seed);
            const basis_comparison found = compare_bases(&pyramid, order);
            const interval jacobian = jacobian_extremes(&pyramid, order);
            assert_at_least(jacobian.greatest / jacobian.least, 1.01);
            assert_at_most(found.off_diagonal, 1e-13);
            assert_at_most(found.diagonal_defect, 1e-13);
        }
    }
}

static void rational_basis_has_the_same_span_and_the_jacobian_as_its_spectrum(void **state) {
    (void)state;
    uint64_t seed = 2;
    for (int order = 1; order <= 5; ++order) {
        const element_geometry pyramid = random_pyramid(&seed);
        const basis_comparison found = compare_bases(&pyramid, order);
        const interval jacobian = jacobian_extremes(&pyramid, order);
        assert_at_most(found.span_defect, 1e-12);
        assert_at_most(found.rational_spread, 1e-12);
        assert_close(found.eigenvalues.least, jacobian.least, 1e-12);
        assert_close(found.eigenvalues.greatest, jacobian.greatest, 1e-12);
    }
}

static void chebyshev_iteration_follows_the_predicted_rate(void **state) {
    (void)state;
    enum { ORDER = 3, COUNT = 9 };
    for (size_t i = 0; i < COUNT_OF(warps); ++i) {
        const element_geometry pyramid = warped_pyramid(warps[i]);
        double residuals[COUNT];
        chebyshev_residuals(&pyramid, ORDER, COUNT, residuals);
        for (int k = 0; k < COUNT; ++k) {
            const double bound = chebyshev_bound(jacobian_extremes(&pyramid, ORDER), k);
            assert_at_most(residuals[k], bound);
            assert_at_least(residuals[k], bound / 4);
        }
    }
}

static void lsc_projection_is_the_same_on_an_affine_pyramid(void **state) {
    (void)state;
    const element_geometry pyramid = warped_pyramid(0);
    const projection_errors errors = project_on_pyramid(&pyramid, 3);
    assert_close(errors.lsc / errors.semi_nodal, 1, 1e-10);
}

static void lsc_projection_stalls_as_the_order_grows(void **state) {
    (void)state;
    for (size_t i = 0; i < COUNT_OF(warps); ++i) {
        const element_geometry pyramid = warped_pyramid(warps[i]);
        const projection_errors low = project_on_pyramid(&pyramid, 6);
        const projection_errors high = project_on_pyramid(&pyramid, 8);
        assert_at_least(low.semi_nodal / high.semi_nodal, 25);
        assert_at_most(low.lsc / high.lsc, 4);
    }
}

static void lsc_projection_stalls_as_the_mesh_is_refined(void **state) {
    (void)state;
    pyrdg_error error;
    for (int order = 2; order <= 3; ++order) {
        projection_errors coarse, fine;
        assert_ok(project_on_box(4, 0.1, order, &coarse, &error));
        assert_ok(project_on_box(8, 0.1, order, &fine, &error));
        assert_close(log2(coarse.semi_nodal / fine.semi_nodal), order + 1, 0.15);
        assert_at_most(log2(coarse.lsc / fine.lsc), 0.5);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(semi_nodal_mass_is_diagonal_on_random_pyramids),
        cmocka_unit_test(rational_basis_has_the_same_span_and_the_jacobian_as_its_spectrum),
        cmocka_unit_test(chebyshev_iteration_follows_the_predicted_rate),
        cmocka_unit_test(lsc_projection_is_the_same_on_an_affine_pyramid),
        cmocka_unit_test(lsc_projection_stalls_as_the_order_grows),
        cmocka_unit_test(lsc_projection_stalls_as_the_mesh_is_refined),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
