/* Non-blocking exchange of the traces of one time level's elements with neighbouring ranks. */
#ifndef PYRDG_PARALLEL_HALO_H
#define PYRDG_PARALLEL_HALO_H

#include "parallel/team.h"

typedef struct halo halo;

typedef struct {
    int rank;
    size_t send_bytes, receive_bytes; /* either may be 0 */
} halo_peer;

/* Each buffer holds the peers' messages one after another. Not collective. */
pyrdg_status halo_create(team *ranks, int level, size_t peer_count, const halo_peer *peers,
                         halo **created, pyrdg_error *error);
void halo_destroy(halo *exchange);
void *halo_send_buffer(halo *exchange);
const void *halo_receive_buffer(const halo *exchange);

/* A rank that has failed must still make these calls until the next team_agree, or its
 * neighbours would wait for ever. */
void halo_start(halo *exchange);
void halo_wait(halo *exchange);

#endif
