#include "base/error.h"

#if PYRDG_MPI

#include "parallel/bisect.h"

#include <signal.h>
#include <stdbool.h>
#include <stdlib.h>

/* METIS reseeds rand(), and puts back these handlers without their flags. */
typedef struct {
    struct sigaction on_terminate, on_abort;
    char *random_state;
    int32_t own_random_state[32];
} process_state;

static void process_save(process_state *saved) {
    sigaction(SIGTERM, NULL, &saved->on_terminate);
    sigaction(SIGABRT, NULL, &saved->on_abort);
    saved->random_state =
        initstate(1, (char *)saved->own_random_state, sizeof saved->own_random_state);
}

static void process_restore(const process_state *saved) {
    setstate(saved->random_state);
    sigaction(SIGTERM, &saved->on_terminate, NULL);
    sigaction(SIGABRT, &saved->on_abort, NULL);
}

/* METIS prints when memory runs out, so ask first for more than it will use. */
static bool memory_suffices(const weighted_graph *graph) {
    const size_t words = (size_t)graph->vertex_count * (size_t)(graph->constraint_count + 8) +
                         2 * (size_t)graph->first_edge[graph->vertex_count];
    void *volatile trial = malloc(5 * words * sizeof(idx_t));
    const bool suffices = trial != NULL;
    free(trial);
    return suffices;
}

pyrdg_status graph_bisect(weighted_graph *graph, double share, pyrdg_error *error) {
    if (!memory_suffices(graph)) {
        return OUT_OF_MEMORY(error);
    }
    real_t targets[2 * PYRDG_MAX_LEVELS];
    for (idx_t i = 0; i < graph->constraint_count; ++i) {
        targets[i] = (real_t)share;
        targets[graph->constraint_count + i] = (real_t)(1 - share);
    }
    idx_t options[METIS_NOPTIONS];
    METIS_SetDefaultOptions(options);
    options[METIS_OPTION_SEED] = 1;
    /* Asked for more parts, METIS recurses by itself, and prints if it meets an empty half. */
    idx_t parts = 2;
    idx_t cut = 0;
    process_state saved;
    process_save(&saved);
    const int outcome =
        METIS_PartGraphRecursive(&graph->vertex_count, &graph->constraint_count, graph->first_edge,
                                 graph->edges, graph->weights, NULL, graph->edge_weights, &parts,
                                 targets, NULL, options, &cut, graph->sides);
    process_restore(&saved);
    if (outcome == METIS_ERROR_MEMORY) {
        return OUT_OF_MEMORY(error);
    }
    /* METIS catches SIGTERM as its own signal for errors. */
    return outcome == METIS_OK ? PYRDG_OK
                               : FAIL(error, "METIS failed or was interrupted while dividing the "
                                             "mesh; run again, or on another number of ranks");
}

#endif
