#include "parallel/halo.h"
#include "tests/parallel/on_ranks.h"
#include "tests/parallel/whole_part.h"

enum { MOST_RANKS = 7 };

static void check_agreement(team *ranks) {
    const int rank = team_rank(ranks);
    const int culprit = team_size(ranks) / 2;
    pyrdg_error error = {0};
    assert_ok(team_agree(ranks, PYRDG_OK, &error));
    pyrdg_status status = PYRDG_OK;
    if (rank >= culprit) {
        status = rank == culprit ? REFUSE(&error, "100%% the first") : FAIL(&error, "a later one");
    }
    assert_refused(team_agree(ranks, status, &error), "100% the first");
    assert_int_equal(team_agree(ranks, status, NULL), PYRDG_BAD_INPUT);
}

static void check_collectives(team *ranks) {
    const int rank = team_rank(ranks);
    const int size = team_size(ranks);
    const double expected[] = {
        [REDUCE_SUM] = size * (size + 1) / 2.0, [REDUCE_MIN] = 1, [REDUCE_MAX] = size};
    for (team_reduction reduction = REDUCE_SUM; reduction <= REDUCE_MAX; ++reduction) {
        double value = rank + 1;
        team_reduce(ranks, reduction, &value, 1);
        assert_close(value, expected[reduction], 0);
    }
    char own[MOST_RANKS];
    char all[MOST_RANKS * MOST_RANKS] = "";
    memset(own, '0' + rank, sizeof own);
    team_gather(ranks, own, (size_t)rank, all);
    team_broadcast(ranks, all, sizeof all);
    assert_int_equal(strlen(all), size * (size - 1) / 2);
    assert_memory_equal(all, "122333444455555666666", strlen(all));
    char back[MOST_RANKS];
    team_scatter(ranks, all, back, (size_t)rank);
    assert_memory_equal(back, own, (size_t)rank);
    assert_int_equal(team_node_rank(ranks), rank);
}

/* Two levels in flight at once around a ring, one too long to be sent eagerly. */
static void check_halos(team *ranks) {
    const int rank = team_rank(ranks);
    const int size = team_size(ranks);
    const int before = (rank + size - 1) % size;
    const size_t lengths[2] = {8, 1 << 20};
    pyrdg_error error;
    halo *rings[2];
    for (int level = 0; level < 2; ++level) {
        const halo_peer peers[] = {{(rank + 1) % size, lengths[level], 0},
                                   {before, 0, lengths[level]}};
        assert_ok(halo_create(ranks, level, 2, peers, &rings[level], &error));
    }
    for (int round = 0; round < 3; ++round) {
        for (int i = 0; i < 2; ++i) {
            const int level = (i + rank) % 2;
            memset(halo_send_buffer(rings[level]), rank + 8 * level + 16 * round, lengths[level]);
            halo_start(rings[level]);
        }
        for (int level = 0; level < 2; ++level) {
            halo_wait(rings[level]);
            const char *received = halo_receive_buffer(rings[level]);
            assert_int_equal(received[lengths[level] - 1], before + 8 * level + 16 * round);
        }
    }
    halo_destroy(rings[0]);
    halo_destroy(rings[1]);
}

/* Every element arrives once, in order, and each face still leads to the same neighbour. */
static void check_distribution(team *ranks, int cells, const char *shape) {
    pyrdg_error error;
    const part whole = whole_part(cells, shape, cells > 1);
    part own = team_rank(ranks) == 0 ? whole_part(cells, shape, cells > 1) : (part){0};
    assert_ok(part_distribute(ranks, shape_cost, &own, &error));
    double(*homes)[3] = calloc(whole.count, sizeof *homes);
    for (size_t i = 0; i < own.count; ++i) {
        assert_true(i == 0 || own.elements[i - 1].index < own.elements[i].index);
        memcpy(homes[own.elements[i].index], (double[3]){1, team_rank(ranks), (double)i},
               sizeof *homes);
    }
    team_reduce(ranks, REDUCE_SUM, homes[0], 3 * whole.count);
    for (size_t i = 0; i < whole.count; ++i) {
        assert_close(homes[i][0], 1, 0);
    }
    for (const part_element *element = own.elements; own.count-- > 0; ++element) {
        const part_element *original = &whole.elements[element->index];
        assert_memory_equal(element->geometry.vertices, original->geometry.vertices,
                            sizeof(double[4][3]));
        for (int face = 0; face < shape_of(element->geometry.shape)->face_count; ++face) {
            const int32_t other = original->faces[face].neighbour;
            assert_close(element->faces[face].neighbour,
                         other == NO_NEIGHBOUR ? NO_NEIGHBOUR : homes[other][2], 0);
            assert_close(element->faces[face].rank,
                         other == NO_NEIGHBOUR ? team_rank(ranks) : homes[other][1], 0);
        }
    }
    free(homes);
    free(own.elements);
    free(whole.elements);
}

static void work_together(const void *communicator, const char *size) {
    pyrdg_error error;
    team *ranks = NULL;
    assert_ok(team_create(communicator, &ranks, &error));
    assert_int_equal(team_size(ranks), strtol(size, NULL, 10));
    check_agreement(ranks);
    check_collectives(ranks);
    if (team_size(ranks) > 1) {
        check_halos(ranks);
    }
    check_distribution(ranks, 1, "hex");
    check_distribution(ranks, 4, "hybrid");
    check_distribution(ranks, 12, "pyramid");
    team_destroy(ranks);
}

static void one_process_needs_no_mpi(void **state) {
    (void)state;
    work_together(NULL, "1");
}

static void several_ranks_work_together(void **state) {
    (void)state;
    run_on_ranks(1, "together", "1");
    run_on_ranks(2, "together", "2");
    run_on_ranks(7, "together", "7");
}

static void a_communicator_is_refused_unless_mpi_runs(void **state) {
    (void)state;
    pyrdg_error error;
    team *ranks = NULL;
    assert_refused(team_create(&error, &ranks, &error),
                   pyrdg_has_mpi() ? "MPI is not running" : "built without MPI");
    assert_null(ranks);
}

static void a_halo_with_a_stranger_fails(void **state) {
    (void)state;
    pyrdg_error error;
    team *ranks = NULL;
    halo *exchange = NULL;
    assert_ok(team_create(NULL, &ranks, &error));
    assert_failed(halo_create(ranks, 0, 1, &(halo_peer){1, 8, 8}, &exchange, &error), "rank 1");
    team_destroy(ranks);
}

int main(int count, char **arguments) {
    if (count > 1) {
        return play_scenario(&(scenario){"together", work_together}, 1, arguments);
    }
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_process_needs_no_mpi),
        cmocka_unit_test(several_ranks_work_together),
        cmocka_unit_test(a_communicator_is_refused_unless_mpi_runs),
        cmocka_unit_test(a_halo_with_a_stranger_fails),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
