#include "bench/paper/tables.h"

#include <math.h>
#include <stdarg.h>

#include "bench/paper/studies.h"

enum { WARP_COUNT = 3, HIGHEST_DENSE_ORDER = 6 };
static const double warps[WARP_COUNT] = {0.2, 0.5, 1};
#define BOX_WARP 0.1

/* To the table, and to the screen as progress. */
static void PRINTF_LIKE(2) emit(const study_run *run, const char *format, ...) {
    FILE *const streams[] = {run->table, stdout};
    for (int i = 0; i < 2; ++i) {
        va_list arguments;
        va_start(arguments, format);
        vfprintf(streams[i], format, arguments);
        va_end(arguments);
    }
    fflush(stdout);
}

static pyrdg_status tabulate_bases(const study_run *run) {
    emit(run, "warp\torder\tlambda_min\tJ_min\tlambda_max\tJ_max\tspan_defect\toff_diagonal\t"
              "diagonal_defect\trational_spread\n");
    for (int i = 0; i < WARP_COUNT; ++i) {
        const element_geometry pyramid = warped_pyramid(warps[i]);
        for (int order = 1; order <= PYRDG_MAX_ORDER; ++order) {
            const basis_comparison found = compare_bases(&pyramid, order);
            const interval jacobian = jacobian_extremes(&pyramid, order);
            emit(run, "%g\t%d\t%.15f\t%.15f\t%.15f\t%.15f\t%.1e\t%.1e\t%.1e\t%.1e\n", warps[i],
                 order, found.eigenvalues.least, jacobian.least, found.eigenvalues.greatest,
                 jacobian.greatest, found.span_defect, found.off_diagonal, found.diagonal_defect,
                 found.rational_spread);
        }
    }
    return PYRDG_OK;
}

static pyrdg_status tabulate_chebyshev(const study_run *run) {
    enum { COUNT = 31 };
    emit(run, "warp\torder\titeration\tresidual\tpredicted\n");
    for (int i = 0; i < WARP_COUNT; ++i) {
        const element_geometry pyramid = warped_pyramid(warps[i]);
        for (int order = 2; order <= PYRDG_MAX_ORDER; order += 3) {
            double residuals[COUNT];
            chebyshev_residuals(&pyramid, order, COUNT, residuals);
            for (int k = 0; k < COUNT && residuals[k] > 1e-14; ++k) {
                emit(run, "%g\t%d\t%d\t%.3e\t%.3e\n", warps[i], order, k, residuals[k],
                     chebyshev_bound(jacobian_extremes(&pyramid, order), k));
            }
        }
    }
    return PYRDG_OK;
}

static pyrdg_status tabulate_projection(const study_run *run) {
    emit(run, "cells\twarp\torder\tsemi_nodal\tlsc\n");
    for (int i = 0; i < WARP_COUNT; ++i) {
        const element_geometry pyramid = warped_pyramid(warps[i]);
        for (int order = 1; order <= PYRDG_MAX_ORDER; ++order) {
            const projection_errors errors = project_on_pyramid(&pyramid, order);
            emit(run, "0\t%g\t%d\t%.3e\t%.3e\n", warps[i], order, errors.semi_nodal, errors.lsc);
        }
    }
    for (int order = 1; order <= 4; ++order) {
        for (int cells = 2; cells <= 16; cells *= 2) {
            projection_errors errors;
            TRY(project_on_box(cells, BOX_WARP, order, &errors, run->error));
            emit(run, "%d\t%g\t%d\t%.3e\t%.3e\n", cells, BOX_WARP, order, errors.semi_nodal,
                 errors.lsc);
        }
    }
    return PYRDG_OK;
}

static pyrdg_status add_radius(const study_run *run, int cells, int order) {
    pyrdg_config config = paper_config(PYRDG_ACOUSTIC, order, &run->execution);
    config.execution.precision = PYRDG_DOUBLE;
    double uniform = 0, warped = 0;
    TRY(box_radius(cells, 0, &config, &uniform, run->error));
    TRY(box_radius(cells, BOX_WARP, &config, &warped, run->error));
    /* Volume over area, of a sixth of a cell. */
    const double h = (2.0 / cells) / (6 * (1 + M_SQRT2));
    emit(run, "%d\t%d\t%.4f\t%.4f\t%.3f\t%.3f\t%.4f\n", cells, order, 1 / h, trace_constant(order),
         uniform, warped, uniform * h / trace_constant(order));
    return PYRDG_OK;
}

static pyrdg_status tabulate_spectrum(const study_run *run) {
    emit(run, "cells\torder\tinverse_h\ttrace_constant\tradius\twarped_radius\tscaled_radius\n");
    for (int cells = 2; cells <= 6; ++cells) {
        for (int order = 1; order <= (cells <= 3 ? PYRDG_MAX_ORDER : 4); ++order) {
            TRY(add_radius(run, cells, order));
        }
    }
    return PYRDG_OK;
}

static pyrdg_status add_cavity(const study_run *run, int cells, int order) {
    pyrdg_config config = paper_config(PYRDG_ACOUSTIC, order, &run->execution);
    config.max_step = 0.002; /* keeps the time error near 1e-12 */
    double errors[2];
    for (pyrdg_precision precision = PYRDG_DOUBLE; precision <= PYRDG_SINGLE; ++precision) {
        config.execution.precision = precision;
        TRY(box_error(cells, BOX_WARP, "pyramid", &config, &errors[precision], run->error));
    }
    emit(run, "%d\t%d\t%.3e\t%.3e\n", cells, order, errors[PYRDG_DOUBLE], errors[PYRDG_SINGLE]);
    return PYRDG_OK;
}

static pyrdg_status tabulate_convergence(const study_run *run) {
    static const int highest_orders[] = {8, 8, 6, 4};
    emit(run, "cells\torder\tdouble\tsingle\n");
    for (int level = 0; level < 4; ++level) {
        for (int order = 1; order <= highest_orders[level]; ++order) {
            TRY(add_cavity(run, 2 << level, order));
        }
    }
    return PYRDG_OK;
}

typedef struct {
    pyrdg_timing timing;
    char setting[384];
} measurement;

static pyrdg_status time_stages(const study_run *run, pyrdg_config config, pyrdg_kernels kernels,
                                measurement *result) {
    pyrdg_solver *solver = NULL;
    config.execution.kernels = kernels;
    TRY(paper_box_solver(16, BOX_WARP, "pyramid", &config, &solver, run->error));
    pyrdg_solver_summary summary;
    pyrdg_solver_describe(solver, &summary);
    snprintf(result->setting, sizeof result->setting, "%s\t%d\t%s", summary.device, summary.threads,
             config.execution.precision == PYRDG_DOUBLE ? "double" : "single");
    const pyrdg_status status = pyrdg_solver_benchmark(solver, 3, &result->timing, run->error);
    pyrdg_solver_destroy(solver);
    return status;
}

static double stage_seconds(const pyrdg_timing *timing) {
    double seconds = 0;
    for (int pass = 0; pass < timing->pass_count; ++pass) {
        seconds += timing->passes[pass].seconds;
    }
    return seconds;
}

static pyrdg_status add_speeds(const study_run *run, pyrdg_equation equation, int order) {
    const pyrdg_config config = paper_config(equation, order, &run->execution);
    measurement of[2];
    TRY(time_stages(run, config, PYRDG_DENSE, &of[PYRDG_DENSE]));
    TRY(time_stages(run, config, PYRDG_FAST, &of[PYRDG_FAST]));
    const pyrdg_timing dense = of[PYRDG_DENSE].timing, fast = of[PYRDG_FAST].timing;
    emit(run, "%s\t%d\t%.3f\t%.3f\t%.2f", equation == PYRDG_ACOUSTIC ? "acoustic" : "advection",
         order, 1e3 * stage_seconds(&dense), 1e3 * stage_seconds(&fast),
         stage_seconds(&dense) / stage_seconds(&fast));
    for (int pass = 0; pass < dense.pass_count; ++pass) {
        const double seconds = dense.passes[pass].seconds, bytes = dense.passes[pass].bytes;
        emit(run, "\t%.3f\t%.1f\t%.1f\t%.1f\t%.1f", 1e3 * seconds,
             100 * seconds / stage_seconds(&dense), 1e-9 * dense.passes[pass].flops / seconds,
             1e-9 * bytes / seconds, 1e-9 * (bytes + dense.passes[pass].operator_bytes) / seconds);
    }
    emit(run, "\t%s\n", of[PYRDG_DENSE].setting);
    return PYRDG_OK;
}

static pyrdg_status tabulate_speed(const study_run *run) {
    static const char *const passes[] = {"volume", "surface", "update"};
    static const char *const columns[] = {"ms", "percent", "gflops", "gbs", "gbs_with_operators"};
    emit(run, "equation\torder\tdense_ms\tfast_ms\tspeedup");
    for (int i = 0; i < 3 * 5; ++i) {
        emit(run, "\t%s_%s", passes[i / 5], columns[i % 5]);
    }
    emit(run, "\tdevice\tthreads\tprecision\n");
    for (pyrdg_equation equation = PYRDG_ACOUSTIC; equation <= PYRDG_ADVECTION; ++equation) {
        for (int order = 1; order <= HIGHEST_DENSE_ORDER; ++order) {
            TRY(add_speeds(run, equation, order));
        }
    }
    return PYRDG_OK;
}

const study studies[STUDY_COUNT] = {
    {"bases", "the semi-nodal and rational bases", tabulate_bases},
    {"chebyshev", "Chebyshev iteration on the rational mass matrix", tabulate_chebyshev},
    {"projection", "projection, semi-nodal against LSC-DG", tabulate_projection},
    {"spectrum", "the spectral radius of the acoustic operator", tabulate_spectrum},
    {"convergence", "convergence of the cavity", tabulate_convergence},
    {"speed", "the dense kernels' speed, beside the fast ones'", tabulate_speed},
};
