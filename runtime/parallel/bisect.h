/* Cuts a weighted graph in two with METIS, and undoes what METIS does to the process. */
#ifndef PYRDG_PARALLEL_BISECT_H
#define PYRDG_PARALLEL_BISECT_H

#include <metis.h>

#include "base/error.h"

typedef struct {
    idx_t vertex_count;
    idx_t constraint_count; /* how many sums of weights to balance at once */
    idx_t *weights;         /* [vertex][constraint] */
    idx_t *first_edge;      /* [vertex + 1] */
    idx_t *edges, *edge_weights;
    idx_t *sides; /* the result, 0 or 1 per vertex */
} weighted_graph;

/* Side 0 gets `share` of each constraint's weight. */
pyrdg_status graph_bisect(weighted_graph *graph, double share, pyrdg_error *error);

#endif
