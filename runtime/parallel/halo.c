#include "parallel/halo.h"

#include <limits.h>
#include <stdlib.h>

#include "parallel/transport.h"

#if PYRDG_MPI
typedef MPI_Request request;
#else
typedef char request;
#endif

struct halo {
    char *send, *receive;
    int request_count;
    request *requests; /* persistent; receives first, so that they start first */
};

#if PYRDG_MPI

static void prepare_requests(halo *exchange, team *ranks, int tag, size_t peer_count,
                             const halo_peer *peers) {
    char *next = exchange->receive;
    for (size_t i = 0; i < peer_count; next += peers[i++].receive_bytes) {
        if (peers[i].receive_bytes > 0) {
            MPI_Recv_init(next, (int)peers[i].receive_bytes, MPI_BYTE, peers[i].rank, tag,
                          ranks->communicator, &exchange->requests[exchange->request_count++]);
        }
    }
    next = exchange->send;
    for (size_t i = 0; i < peer_count; next += peers[i++].send_bytes) {
        if (peers[i].send_bytes > 0) {
            MPI_Send_init(next, (int)peers[i].send_bytes, MPI_BYTE, peers[i].rank, tag,
                          ranks->communicator, &exchange->requests[exchange->request_count++]);
        }
    }
}

static void free_requests(halo *exchange) {
    if (mpi_is_running()) {
        halo_wait(exchange);
        for (int i = 0; i < exchange->request_count; ++i) {
            MPI_Request_free(&exchange->requests[i]);
        }
    }
}

#endif

static pyrdg_status check_peer(const team *ranks, const halo_peer *peer, pyrdg_error *error) {
    if (peer->send_bytes == 0 && peer->receive_bytes == 0) {
        return PYRDG_OK;
    }
    if (peer->rank < 0 || peer->rank >= ranks->size || peer->rank == ranks->rank) {
        return FAIL(error, "rank %d of %d cannot exchange traces with rank %d", ranks->rank,
                    ranks->size, peer->rank);
    }
    if (peer->send_bytes > INT_MAX || peer->receive_bytes > INT_MAX) {
        return REFUSE(error, "ranks %d and %d share over 2 GiB of face traces; use more ranks",
                      ranks->rank, peer->rank);
    }
    return PYRDG_OK;
}

pyrdg_status halo_create(team *ranks, int level, size_t peer_count, const halo_peer *peers,
                         halo **created, pyrdg_error *error) {
    (void)level;
    *created = NULL;
    size_t send_bytes = 0;
    size_t receive_bytes = 0;
    for (size_t i = 0; i < peer_count; ++i) {
        TRY(check_peer(ranks, &peers[i], error));
        send_bytes += peers[i].send_bytes;
        receive_bytes += peers[i].receive_bytes;
    }
    halo *exchange = calloc(1, sizeof *exchange);
    if (exchange == NULL) {
        return OUT_OF_MEMORY(error);
    }
    exchange->send = calloc(send_bytes + 1, 1);
    exchange->receive = calloc(receive_bytes + 1, 1);
    exchange->requests = calloc(2 * peer_count + 1, sizeof(request));
    if (exchange->send == NULL || exchange->receive == NULL || exchange->requests == NULL) {
        halo_destroy(exchange);
        return OUT_OF_MEMORY(error);
    }
    WITH_MPI(prepare_requests(exchange, ranks, TAG_FIRST_LEVEL + level, peer_count, peers));
    *created = exchange;
    return PYRDG_OK;
}

void halo_destroy(halo *exchange) {
    if (exchange == NULL) {
        return;
    }
    if (exchange->request_count > 0) {
        WITH_MPI(free_requests(exchange));
    }
    free(exchange->send);
    free(exchange->receive);
    free(exchange->requests);
    free(exchange);
}

void *halo_send_buffer(halo *exchange) {
    return exchange->send;
}

const void *halo_receive_buffer(const halo *exchange) {
    return exchange->receive;
}

void halo_start(halo *exchange) {
    if (exchange->request_count > 0) {
        WITH_MPI(MPI_Startall(exchange->request_count, exchange->requests));
    }
}

void halo_wait(halo *exchange) {
    if (exchange->request_count > 0) {
        WITH_MPI(MPI_Waitall(exchange->request_count, exchange->requests, MPI_STATUSES_IGNORE));
    }
}
