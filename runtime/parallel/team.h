/* The ranks that share a solver. Without MPI, or without a communicator, a team of one.
 * All functions but team_rank, team_size and team_node_rank are collective. */
#ifndef PYRDG_PARALLEL_TEAM_H
#define PYRDG_PARALLEL_TEAM_H

#include "base/error.h"

typedef struct team team;

typedef enum { REDUCE_SUM, REDUCE_MIN, REDUCE_MAX } team_reduction;

pyrdg_status team_create(const void *communicator, team **created, pyrdg_error *error);
void team_destroy(team *ranks);
int team_rank(const team *ranks);
int team_size(const team *ranks);
/* The rank among those on the same machine. */
int team_node_rank(const team *ranks);

/* Gives every rank the status and message of the lowest rank that failed. Call it after anything
 * that can fail on one rank alone, before the next collective call. */
pyrdg_status team_agree(team *ranks, pyrdg_status status, pyrdg_error *error);
void team_reduce(team *ranks, team_reduction reduction, double *values, size_t count);
/* From rank 0. */
void team_broadcast(team *ranks, void *data, size_t bytes);

#endif
