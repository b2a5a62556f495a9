/* Study 5: the paper's two problems, solved through the public interface. */
#include <math.h>

#include "bench/paper/studies.h"

static const double wind[3] = {1, 0.5, 0.25};

static pyrdg_status cavity(void *user, const pyrdg_query *query, double *values,
                           pyrdg_error *error) {
    (void)user, (void)error;
    const double phase = sqrt(3) * M_PI / 2 * query->time;
    const double pressure = cos(phase), speed = sin(phase) / sqrt(3);
    for (size_t point = 0; point < query->count; ++point) {
        const double *x = &query->points[3 * point];
        const double c[3] = {cos(M_PI / 2 * x[0]), cos(M_PI / 2 * x[1]), cos(M_PI / 2 * x[2])};
        double *fields = &values[point * query->components];
        fields[0] = pressure * c[0] * c[1] * c[2];
        for (int axis = 0; axis + 1 < query->components; ++axis) {
            fields[axis + 1] =
                speed * sin(M_PI / 2 * x[axis]) * c[(axis + 1) % 3] * c[(axis + 2) % 3];
        }
    }
    return PYRDG_OK;
}

static pyrdg_status carried_wave(void *user, const pyrdg_query *query, double *values,
                                 pyrdg_error *error) {
    (void)user, (void)error;
    for (size_t point = 0; point < query->count; ++point) {
        values[point] = 1;
        for (int axis = 0; axis < 3; ++axis) {
            values[point] *=
                sin(M_PI * (query->points[3 * point + axis] - wind[axis] * query->time));
        }
    }
    return PYRDG_OK;
}

pyrdg_function paper_solution(pyrdg_equation equation) {
    return (pyrdg_function){.evaluate = equation == PYRDG_ACOUSTIC ? cavity : carried_wave};
}

pyrdg_config paper_config(pyrdg_equation equation, int order, const pyrdg_execution *execution) {
    pyrdg_config config = pyrdg_config_defaults(equation);
    config.order = order;
    config.stepping = PYRDG_STEP_GLOBAL;
    config.execution = *execution;
    for (int axis = 0; equation == PYRDG_ADVECTION && axis < 3; ++axis) {
        config.velocity[axis] = wind[axis];
    }
    return config;
}

pyrdg_status paper_join_sides(pyrdg_equation equation, pyrdg_mesh *mesh, pyrdg_error *error) {
    static const double periods[3][3] = {{2, 0, 0}, {0, 2, 0}, {0, 0, 2}};
    for (int axis = 0; equation == PYRDG_ADVECTION && axis < 3; ++axis) {
        TRY(pyrdg_mesh_make_periodic(mesh, periods[axis], error));
    }
    return PYRDG_OK;
}

static pyrdg_status solve(pyrdg_solver *solver, const pyrdg_function *exact, double end,
                          double *l2_error, pyrdg_error *error) {
    TRY(pyrdg_solver_project(solver, exact, 0, error));
    TRY(pyrdg_solver_advance(solver, end, error));
    return pyrdg_solver_l2_error(solver, exact, 1, l2_error, error);
}

pyrdg_status solution_error(const pyrdg_mesh *mesh, const pyrdg_config *config,
                            const pyrdg_function *exact, double end, double *l2_error,
                            pyrdg_error *error) {
    pyrdg_solver *solver = NULL;
    TRY(pyrdg_solver_create(mesh, config, &solver, error));
    const pyrdg_status status = solve(solver, exact, end, l2_error, error);
    pyrdg_solver_destroy(solver);
    return status;
}

pyrdg_status paper_box_solver(int cells, double warp, const char *shape, const pyrdg_config *config,
                              pyrdg_solver **solver, pyrdg_error *error) {
    pyrdg_mesh *mesh = NULL;
    TRY(pyrdg_mesh_box(cells, warp, shape, &mesh, error));
    pyrdg_status status = paper_join_sides(config->equation, mesh, error);
    if (status == PYRDG_OK) {
        status = pyrdg_solver_create(mesh, config, solver, error);
    }
    pyrdg_mesh_destroy(mesh);
    return status;
}

pyrdg_status box_error(int cells, double warp, const char *shape, const pyrdg_config *config,
                       double *l2_error, pyrdg_error *error) {
    const pyrdg_function exact = paper_solution(config->equation);
    pyrdg_solver *solver = NULL;
    TRY(paper_box_solver(cells, warp, shape, config, &solver, error));
    const pyrdg_status status = solve(solver, &exact, PAPER_END, l2_error, error);
    pyrdg_solver_destroy(solver);
    return status;
}
