/* A test program that starts itself again under mpirun. A failed check there ends that rank, and so
 * the whole run, with a status that is not 0. */
#ifndef PYRDG_TESTS_PARALLEL_ON_RANKS_H
#define PYRDG_TESTS_PARALLEL_ON_RANKS_H

#include <limits.h>
#include <spawn.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tests/support/check.h"

#if PYRDG_MPI
#include <mpi.h>
#endif

typedef struct {
    const char *name;
    void (*run)(const void *communicator, const char *argument);
} scenario;

static inline void run_on_ranks(int ranks, const char *name, const char *argument) {
    if (!pyrdg_has_mpi()) {
        skip();
    }
    char self[PATH_MAX] = "";
    assert_true(readlink("/proc/self/exe", self, sizeof self - 1) > 0);
    char count[16];
    snprintf(count, sizeof count, "%d", ranks);
    char *command[] = {"tests/support/launch.sh", count, self, (char *)name,
                       (char *)argument,          NULL};
    pid_t child = 0;
    int status = -1;
    assert_int_equal(posix_spawn(&child, command[0], NULL, NULL, command, environ), 0);
    waitpid(child, &status, 0);
    if (status != 0) {
        fail_test("%s on %d ranks ended with wait status %d", name, ranks, status);
    }
}

/* The main function of a rank. */
static inline int play_scenario(const scenario *scenarios, size_t count, char **arguments) {
    for (size_t i = 0; i < count; ++i) {
        if (strcmp(scenarios[i].name, arguments[1]) == 0) {
#if PYRDG_MPI
            setenv("CMOCKA_TEST_ABORT", "1", 1);
            int support = 0;
            MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &support);
            MPI_Comm world = MPI_COMM_WORLD;
            scenarios[i].run(&world, arguments[2]);
            return MPI_Finalize();
#endif
        }
    }
    return EXIT_FAILURE;
}

#endif
