/* The stand-in proves little unless it catches faulty kernels, so here is one of each kind. */
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "toy.h"

enum { REVERSE, READ_UNWRITTEN, STRIDED, FIRST_FAULT };

static const char body[] =
    "__shared__ real s[128];\n"
    "switch (mode) {\n"
    "case 0: s[t] = state[i]; __syncthreads(); state[i] = s[63 - t]; break;\n"
    "case 1: state[i] = s[t]; s[t] = 1; break;\n"
    "case 2: s[2 * t] = state[2 * t]; break;\n"
    "case 3: s[t] = 1; state[i] = s[63 - t]; break;\n"
    "case 4: state[i] = s[0]; if (t == 63) s[0] = 1; break;\n"
    "case 5: s[0] = t; break;\n"
    "case 6: state[t] = 1; break;\n"
    "case 7: if (t < 32) __syncthreads(); break;\n"
    "case 8: if (t < 32) __syncthreads();\n"
    "        else __syncthreads(); break;\n"
    "case 9: state[i + 1] = 1; break;\n"
    "case 10: state[i - 1] = 1; break;\n"
    "case 11: s[t + 65] = 1; break;\n"
    "case 12: state[i] = first[0]; break;\n"
    "case 13: if (i == 0) *(real *)((char *)state + 4) = 1; break;\n"
    "}";

static const char *const faults[] = {
    "races",         "races",         "races",         "in global memory", "divergent", "divergent",
    "out of bounds", "out of bounds", "out of bounds", "out of bounds",    "misaligned"};

static toy faulty;
static pyrdg_error error;

static void barriers_hold_in_both_orders(void **unused) {
    (void)unused;
    for (int descending = 0; descending < 2; ++descending) {
        stand_in_install()->settings.descending = descending;
        double state[TOY_REALS];
        for (int i = 0; i < TOY_REALS; ++i) {
            state[i] = i;
        }
        assert_ok(toy_open(&faulty, &error));
        assert_ok(toy_run(&faulty, REVERSE, state, &error));
        for (int i = 0; i < TOY_REALS; ++i) {
            assert_close(state[i], i ^ (TOY_THREADS - 1), 0);
        }
        toy_close(&faulty);
    }
}

static void shared_memory_starts_as_nan_in_every_block(void **unused) {
    (void)unused;
    stand_in_install();
    double state[TOY_REALS] = {0};
    assert_ok(toy_open(&faulty, &error));
    assert_ok(toy_run(&faulty, READ_UNWRITTEN, state, &error));
    for (int i = 0; i < TOY_REALS; ++i) {
        assert_true(isnan(state[i]));
    }
    toy_close(&faulty);
}

static void each_fault_is_caught_in_both_orders(void **unused) {
    (void)unused;
    for (size_t trial = 0; trial < 2 * COUNT_OF(faults); ++trial) {
        stand_in_controls *stand_in = stand_in_install();
        stand_in->settings.descending = trial % 2;
        double state[TOY_REALS] = {0};
        assert_ok(toy_open(&faulty, &error));
        assert_failed(toy_run(&faulty, FIRST_FAULT + (int)trial / 2, state, &error),
                      faults[trial / 2]);
        assert_non_null(strstr(error.message, "finish the kernels"));
        assert_failed(toy_run(&faulty, REVERSE, state, &error), "copy to the GPU");
        toy_close(&faulty);
        assert_stand_in_idle(stand_in);
    }
}

static void traffic_shows_strides(void **unused) {
    (void)unused;
    stand_in_controls *stand_in = stand_in_install();
    stand_in->settings.count_traffic = true;
    double state[TOY_REALS] = {0};
    assert_ok(toy_open(&faulty, &error));
    assert_ok(toy_run(&faulty, REVERSE, state, &error));
    const stand_in_traffic tidy = {64, 64, 16, 16, 16, 512}, strided = {64, 32, 16, 8, 8, 256};
    assert_memory_equal(&stand_in->traffic, &tidy, sizeof tidy);
    stand_in->traffic = (stand_in_traffic){0};
    assert_ok(toy_run(&faulty, STRIDED, state, &error));
    assert_memory_equal(&stand_in->traffic, &strided, sizeof strided);
    toy_close(&faulty);
}

static void the_host_cannot_read_device_memory(void **unused) {
    (void)unused;
    stand_in_install();
    assert_ok(toy_open(&faulty, &error));
    const pid_t child = fork();
    if (child == 0) {
        signal(SIGSEGV, SIG_DFL);
        setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
        _exit(faulty.state != NULL ? *(volatile char *)faulty.state : 0);
    }
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_true(WIFSIGNALED(status) && WTERMSIG(status) == SIGSEGV);
    toy_close(&faulty);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(barriers_hold_in_both_orders),
        cmocka_unit_test(shared_memory_starts_as_nan_in_every_block),
        cmocka_unit_test(each_fault_is_caught_in_both_orders),
        cmocka_unit_test(traffic_shows_strides),
        cmocka_unit_test(the_host_cannot_read_device_memory),
    };
    toy_define(&faulty, body, PYRDG_DOUBLE);
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    toy_free(&faulty);
    return failures;
}
