/* NVRTC's entry points. Its "CUBIN" is a host library: the source, unchanged, after prelude.hpp. */
#include <ctype.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "stand_in.h"

enum { NO_MEMORY = 1, INVALID_OPTION = 5, COMPILATION_FAILED = 6, MAX_WORDS = 64 };

/* Files in memory. The compiler reads the first, logs to the second and writes the third. */
struct _nvrtcProgram { /* NOLINT(bugprone-reserved-identifier) */
    int source, log, binary;
};

cuda_result nvrtcVersion(int *major, int *minor) {
    *major = 13;
    *minor = 0;
    return 0;
}

const char *nvrtcGetErrorString(cuda_result result) {
    return result == COMPILATION_FAILED ? "NVRTC_ERROR_COMPILATION" : "NVRTC_ERROR";
}

cuda_result nvrtcGetNumSupportedArchs(int *count) {
    *count = 1;
    return 0;
}

cuda_result nvrtcGetSupportedArchs(int *architectures) {
    architectures[0] = STAND_IN_ARCHITECTURE;
    return 0;
}

/* Adds a function that unpacks the arguments for each "pyrdg_NAME(" in the source. */
static void append_callers(int file, const char *source) {
    for (const char *name = strstr(source, "pyrdg_"); name != NULL;
         name = strstr(name + 1, "pyrdg_")) {
        int length = 0;
        while (isalnum((unsigned char)name[length]) || name[length] == '_') {
            ++length;
        }
        if (name[length] == '(') {
            dprintf(file, "\nSTAND_IN_KERNEL(%.*s)\n", length, name);
        }
    }
}

cuda_result nvrtcCreateProgram(nvrtc_program *created, const char *source, const char *name,
                               int header_count, const char *const *headers,
                               const char *const *header_names) {
    (void)header_count, (void)headers, (void)header_names;
    MAYBE_FAIL();
    nvrtc_program p = malloc(sizeof *p);
    if (p == NULL) {
        return NO_MEMORY;
    }
    p->source = memfd_create("source", MFD_CLOEXEC);
    p->log = memfd_create("log", MFD_CLOEXEC);
    p->binary = memfd_create("binary", MFD_CLOEXEC);
    dprintf(p->source, "#line 1 \"%s\"\n%s", name, source);
    append_callers(p->source, source);
    lseek(p->source, 0, SEEK_SET);
    ++stand_in.programs;
    *created = p;
    return 0;
}

cuda_result nvrtcDestroyProgram(nvrtc_program *p) {
    close((*p)->source);
    close((*p)->log);
    close((*p)->binary);
    free(*p);
    *p = NULL;
    --stand_in.programs;
    return 0;
}

static bool run_compiler(nvrtc_program p, const char *const *words) {
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, p->source, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&files, p->binary, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&files, p->log, STDERR_FILENO);
    pid_t child = 0;
    int status = posix_spawnp(&child, words[0], &files, NULL, (char *const *)words, environ);
    posix_spawn_file_actions_destroy(&files);
    if (status != 0) {
        dprintf(p->log, "cannot start %s: %s", words[0], strerror(status));
    }
    return status == 0 && waitpid(child, &status, 0) == child && status == 0;
}

cuda_result nvrtcCompileProgram(nvrtc_program p, int count, const char *const *options) {
    MAYBE_FAIL();
    static const char name_hooks[] = "-Dstand_in_hooks_in_use=" STAND_IN_HOOKS;
    /* clang-format off */
    const char *words[MAX_WORDS] = {
        "g++", "-std=c++17", "-O0", "-pipe", "-fPIC", "-fvisibility=hidden", "-fno-math-errno",
        "-fno-exceptions", "-fsanitize=thread", "--param=tsan-instrument-func-entry-exit=0",
        "-nostdinc", name_hooks, "-include", STAND_IN_PRELUDE, "-x", "c++", "-",
        "-shared", "-nostdlib", "-Wl,--no-undefined", "-lm", "-lc", "-o", "/proc/self/fd/1"};
    /* clang-format on */
    int used = 0;
    while (words[used] != NULL) {
        ++used;
    }
    char architecture[64];
    snprintf(architecture, sizeof architecture, "--gpu-architecture=sm_%d", STAND_IN_ARCHITECTURE);
    bool has_architecture = false;
    for (int i = 0; i < count && used + 1 < MAX_WORDS; ++i) {
        has_architecture |= strcmp(options[i], architecture) == 0;
        if (strncmp(options[i], "-D", 2) == 0) {
            words[used++] = options[i];
        }
    }
    if (!has_architecture) {
        return INVALID_OPTION;
    }
    ++stand_in.compilations;
    return run_compiler(p, words) ? 0 : COMPILATION_FAILED;
}

static size_t size_of(int file) {
    return (size_t)lseek(file, 0, SEEK_END);
}

static cuda_result copy_out(int file, char *to) {
    const size_t size = size_of(file);
    return pread(file, to, size, 0) == (ssize_t)size ? 0 : NO_MEMORY;
}

cuda_result nvrtcGetProgramLogSize(nvrtc_program p, size_t *size) {
    *size = size_of(p->log) + 1;
    return 0;
}

cuda_result nvrtcGetProgramLog(nvrtc_program p, char *log) {
    log[size_of(p->log)] = '\0';
    return copy_out(p->log, log);
}

cuda_result nvrtcGetCUBINSize(nvrtc_program p, size_t *size) {
    MAYBE_FAIL();
    *size = size_of(p->binary);
    return 0;
}

cuda_result nvrtcGetCUBIN(nvrtc_program p, char *binary) {
    MAYBE_FAIL();
    return copy_out(p->binary, binary);
}
