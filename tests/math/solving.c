#include "tests/math/solving.h"

#include <gsl/gsl_blas.h>

const char *const box_shapes[5] = {"pyramid", "hex", "wedge", "tet", "hybrid"};

pyrdg_config config_under_test(pyrdg_equation equation, int order) {
    pyrdg_execution execution = pyrdg_config_defaults(equation).execution;
    execution.backend = backend_under_test();
    return paper_config(equation, order, &execution);
}

void use_two_materials(pyrdg_config *config) {
    static const pyrdg_material materials[] = {{"1", 0.8, 1.5}, {"2", 2.5, 3}};
    if (config->equation == PYRDG_ACOUSTIC) {
        config->material_count = COUNT_OF(materials);
        config->materials = materials;
    }
}

static void note_device(void *user, const pyrdg_device_summary *device) {
    bool *usable = user;
    usable[device->backend] |= device->index >= 0 && device->supports_double;
}

bool backend_is_usable(pyrdg_backend backend) {
    bool usable[PYRDG_CUDA + 1] = {false};
    pyrdg_devices_list(note_device, usable);
    return usable[backend];
}

pyrdg_solver *make_solver(const pyrdg_mesh *mesh, const pyrdg_config *config) {
    pyrdg_error error;
    pyrdg_solver *solver = NULL;
    assert_ok(pyrdg_solver_create(mesh, config, &solver, &error));
    return solver;
}

pyrdg_solver_summary summary_of(const pyrdg_solver *solver) {
    pyrdg_solver_summary summary;
    pyrdg_solver_describe(solver, &summary);
    return summary;
}

double energy_of(pyrdg_solver *solver) {
    pyrdg_error error;
    double energy = NAN;
    assert_ok(pyrdg_solver_energy(solver, &energy, &error));
    return energy;
}

gsl_vector *set_random_state(pyrdg_solver *solver) {
    pyrdg_error error;
    gsl_vector *state = gsl_vector_alloc(summary_of(solver).local_dofs);
    uint64_t seed = 5;
    for (size_t i = 0; i < state->size; ++i) {
        state->data[i] = random_signed(&seed);
    }
    assert_ok(pyrdg_solver_set_state(solver, state->data, &error));
    return state;
}

gsl_vector *rate_of(pyrdg_solver *solver) {
    pyrdg_error error;
    gsl_vector *rate = gsl_vector_alloc(summary_of(solver).local_dofs);
    assert_ok(pyrdg_solver_rate(solver, rate->data, &error));
    return rate;
}

void take_steps(pyrdg_solver *solver, int count) {
    pyrdg_error error;
    const pyrdg_solver_summary summary = summary_of(solver);
    assert_ok(pyrdg_solver_advance(solver, summary.time + count * summary.max_step, &error));
}

double relative_difference(const gsl_vector *found, const gsl_vector *expected) {
    assert_int_equal(found->size, expected->size);
    double difference = 0, scale = 0;
    for (size_t i = 0; i < found->size; ++i) {
        difference = fmax(difference, fabs(found->data[i] - expected->data[i]));
        scale = fmax(scale, fabs(expected->data[i]));
    }
    return isfinite(gsl_blas_dasum(found) + gsl_blas_dasum(expected)) ? difference / scale : NAN;
}

/* One degree above the space: its projection is exact, and jumps across faces. */
static pyrdg_status polynomial(void *user, const pyrdg_query *query, double *values,
                               pyrdg_error *error) {
    (void)error;
    static const double slopes[PYRDG_MAX_FIELDS][3] = {
        {0.5, 0.3, -0.2}, {-0.3, 0.4, 0.3}, {0.2, -0.5, 0.3}, {0.1, 0.3, 0.6}};
    const int degree = *(const int *)user + 1;
    for (size_t point = 0; point < query->count; ++point) {
        for (int field = 0; field < query->components; ++field) {
            *values++ = pow(0.3 + dot3(slopes[field], &query->points[3 * point]), degree);
        }
    }
    return PYRDG_OK;
}

static gsl_vector *sampled_solution(const pyrdg_mesh *mesh, const pyrdg_config *config) {
    enum { POINTS = 200, STEPS = 10 };
    pyrdg_error error;
    pyrdg_config fixed = *config;
    fixed.max_step = 0.02 / trace_constant(config->order);
    pyrdg_solver *solver = make_solver(mesh, &fixed);
    const pyrdg_function initial = {.evaluate = polynomial, .user = &fixed.order};
    assert_ok(pyrdg_solver_project(solver, &initial, 0, &error));
    take_steps(solver, STEPS);

    double points[3 * POINTS];
    uint64_t seed = 6;
    for (size_t i = 0; i < COUNT_OF(points); ++i) {
        points[i] = random_signed(&seed);
    }
    pyrdg_probe *probe = NULL;
    gsl_vector *samples = gsl_vector_alloc(POINTS * (size_t)pyrdg_field_count(config->equation));
    assert_ok(pyrdg_probe_create(solver, POINTS, points, NULL, &probe, &error));
    assert_ok(pyrdg_probe_sample(probe, samples->data, &error));
    pyrdg_probe_destroy(probe);
    pyrdg_solver_destroy(solver);
    return samples;
}

double solution_distance(const pyrdg_mesh *mesh, const pyrdg_config *config,
                         const pyrdg_mesh *other_mesh, const pyrdg_config *other_config) {
    gsl_vector *one = sampled_solution(mesh, config);
    gsl_vector *other = sampled_solution(other_mesh, other_config);
    const double distance = relative_difference(other, one);
    gsl_vector_free(other);
    gsl_vector_free(one);
    return distance;
}
