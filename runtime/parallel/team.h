/* The ranks that share a solver. Without MPI, or without a communicator, a team of one.
 * Functions are collective unless they only ask, send or receive. */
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
/* Every rank gets the same bits. Only a sum is sure to pass on a NaN. */
void team_reduce(team *ranks, team_reduction reduction, double *values, size_t count);
/* From rank 0. */
void team_broadcast(team *ranks, void *data, size_t bytes);

/* Rank 0 gets every rank's `data`, one after another, in `all`: under 2 GiB in total. */
void team_gather(team *ranks, const void *data, size_t bytes, void *all);
/* The reverse: each rank gets the next `bytes` of rank 0's `all`. */
void team_scatter(team *ranks, const void *all, void *data, size_t bytes);

/* Between two different ranks, which must agree on `bytes`: under 2 GiB. */
void team_send(team *ranks, int to, const void *data, size_t bytes);
void team_receive(team *ranks, int from, void *data, size_t bytes);

#endif
