#include "parallel/team.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "parallel/transport.h"

int pyrdg_has_mpi(void) {
    return PYRDG_MPI;
}

int team_rank(const team *ranks) {
    return ranks->rank;
}

int team_size(const team *ranks) {
    return ranks->size;
}

int team_node_rank(const team *ranks) {
    return ranks->node_rank;
}

#if PYRDG_MPI

static pyrdg_status join(team *ranks, const void *communicator, pyrdg_error *error) {
    if (!mpi_is_running()) {
        return REFUSE(error, "a communicator was given, but MPI is not running; create the solver "
                             "between MPI_Init and MPI_Finalize");
    }
    MPI_Comm given = *(const MPI_Comm *)communicator;
    int between_groups = 0;
    if (given != MPI_COMM_NULL) {
        MPI_Comm_test_inter(given, &between_groups);
    }
    if (given == MPI_COMM_NULL || between_groups) {
        return REFUSE(error, "the communicator is MPI_COMM_NULL or an intercommunicator; pass an "
                             "intracommunicator that this process belongs to");
    }
    MPI_Comm_size(given, &ranks->size);
    if (ranks->size == 1) {
        return PYRDG_OK;
    }
    /* A copy keeps our messages apart from the caller's. */
    if (MPI_Comm_dup(given, &ranks->communicator) != MPI_SUCCESS) {
        return FAIL(error, "MPI cannot copy the communicator; destroy solvers no longer in use");
    }
    /* Once a message is lost the ranks cannot agree on anything, and would wait for ever. */
    MPI_Comm_set_errhandler(ranks->communicator, MPI_ERRORS_ARE_FATAL);
    MPI_Comm_rank(ranks->communicator, &ranks->rank);
    MPI_Comm node;
    MPI_Comm_split_type(ranks->communicator, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &node);
    MPI_Comm_rank(node, &ranks->node_rank);
    MPI_Comm_free(&node);
    return PYRDG_OK;
}

static pyrdg_status share_first_failure(team *ranks, pyrdg_status status, pyrdg_error *error) {
    int first = status != PYRDG_OK ? ranks->rank : ranks->size;
    MPI_Allreduce(MPI_IN_PLACE, &first, 1, MPI_INT, MPI_MIN, ranks->communicator);
    if (first == ranks->size) {
        return status;
    }
    pyrdg_error shared = {status, "another rank failed"};
    if (first == ranks->rank && error != NULL) {
        error_record(&shared, status, "%s", error->message);
    }
    MPI_Bcast(&shared, sizeof shared, MPI_BYTE, first, ranks->communicator);
    error_record(error, shared.status, "%s", shared.message);
    return shared.status;
}

static void broadcast(team *ranks, char *data, size_t bytes) {
    while (bytes > 0) {
        const int piece = bytes < INT_MAX ? (int)bytes : INT_MAX;
        MPI_Bcast(data, piece, MPI_BYTE, 0, ranks->communicator);
        data += piece;
        bytes -= (size_t)piece;
    }
}

/* MPI_Allreduce does not promise every rank the same bits, and ranks branch on these. */
static void reduce(team *ranks, team_reduction reduction, double *values, size_t count) {
    MPI_Op operations[] = {[REDUCE_SUM] = MPI_SUM, [REDUCE_MIN] = MPI_MIN, [REDUCE_MAX] = MPI_MAX};
    for (size_t done = 0; done < count; done += INT_MAX) {
        const int piece = count - done < INT_MAX ? (int)(count - done) : INT_MAX;
        double *first = values + done;
        MPI_Reduce(ranks->rank == 0 ? MPI_IN_PLACE : first, ranks->rank == 0 ? first : NULL, piece,
                   MPI_DOUBLE, operations[reduction], 0, ranks->communicator);
    }
    broadcast(ranks, (char *)values, count * sizeof *values);
}

static void gather_counts(team *ranks, int count) {
    MPI_Gather(&count, 1, MPI_INT, ranks->counts, 1, MPI_INT, 0, ranks->communicator);
    for (int rank = 1; rank < ranks->size; ++rank) {
        ranks->offsets[rank] = ranks->offsets[rank - 1] + ranks->counts[rank - 1];
    }
}

#else

static pyrdg_status join(team *ranks, const void *communicator, pyrdg_error *error) {
    (void)ranks, (void)communicator;
    return REFUSE(error, "a communicator was given, but this pyrdg was built without MPI; install "
                         "MPI and METIS and build it again with `make MPI=1`");
}

#endif

static void leave(team *ranks) {
    WITH_MPI(if (ranks->size > 1 && mpi_is_running()) { MPI_Comm_free(&ranks->communicator); })
    free(ranks->counts);
    free(ranks->offsets);
}

pyrdg_status team_create(const void *communicator, team **created, pyrdg_error *error) {
    *created = NULL;
    team joined = {.size = 1};
    if (communicator != NULL) {
        TRY(join(&joined, communicator, error));
    }
    joined.counts = calloc((size_t)joined.size, sizeof *joined.counts);
    joined.offsets = calloc((size_t)joined.size, sizeof *joined.offsets);
    team *ranks = malloc(sizeof *ranks);
    const bool allocated = ranks != NULL && joined.counts != NULL && joined.offsets != NULL;
    if (team_agree(&joined, allocated ? PYRDG_OK : PYRDG_FAILED, NULL) != PYRDG_OK || !allocated) {
        leave(&joined);
        free(ranks);
        return OUT_OF_MEMORY(error);
    }
    *ranks = joined;
    *created = ranks;
    return PYRDG_OK;
}

void team_destroy(team *ranks) {
    if (ranks != NULL) {
        leave(ranks);
        free(ranks);
    }
}

pyrdg_status team_agree(team *ranks, pyrdg_status status, pyrdg_error *error) {
    (void)error;
    if (ranks->size > 1) {
        WITH_MPI(status = share_first_failure(ranks, status, error));
    }
    return status;
}

void team_reduce(team *ranks, team_reduction reduction, double *values, size_t count) {
    (void)reduction, (void)values, (void)count;
    if (ranks->size > 1) {
        WITH_MPI(reduce(ranks, reduction, values, count));
    }
}

void team_broadcast(team *ranks, void *data, size_t bytes) {
    (void)data, (void)bytes;
    if (ranks->size > 1) {
        WITH_MPI(broadcast(ranks, data, bytes));
    }
}

void team_gather(team *ranks, const void *data, size_t bytes, void *all) {
    if (ranks->size > 1) {
        WITH_MPI(gather_counts(ranks, (int)bytes));
        WITH_MPI(MPI_Gatherv(data, (int)bytes, MPI_BYTE, all, ranks->counts, ranks->offsets,
                             MPI_BYTE, 0, ranks->communicator));
    } else if (bytes > 0) {
        memcpy(all, data, bytes);
    }
}

void team_scatter(team *ranks, const void *all, void *data, size_t bytes) {
    if (ranks->size > 1) {
        WITH_MPI(gather_counts(ranks, (int)bytes));
        WITH_MPI(MPI_Scatterv(all, ranks->counts, ranks->offsets, MPI_BYTE, data, (int)bytes,
                              MPI_BYTE, 0, ranks->communicator));
    } else if (bytes > 0) {
        memcpy(data, all, bytes);
    }
}

void team_send(team *ranks, int to, const void *data, size_t bytes) {
    (void)ranks, (void)to, (void)data, (void)bytes;
    WITH_MPI(MPI_Send(data, (int)bytes, MPI_BYTE, to, TAG_DIRECT, ranks->communicator));
}

void team_receive(team *ranks, int from, void *data, size_t bytes) {
    (void)ranks, (void)from, (void)data, (void)bytes;
    WITH_MPI(MPI_Recv(data, (int)bytes, MPI_BYTE, from, TAG_DIRECT, ranks->communicator,
                      MPI_STATUS_IGNORE));
}
