/* Writes one study's table. `make paper` runs this, then the plots. */
#include <string.h>

#include "base/files.h"
#include "bench/paper/tables.h"

static pyrdg_status choose(const char *word, const char *what, const char *const *names,
                           int *choice, pyrdg_error *error) {
    char known[128] = "";
    for (*choice = 0; names[*choice] != NULL; ++*choice) {
        if (strcmp(word, names[*choice]) == 0) {
            return PYRDG_OK;
        }
        snprintf(known + strlen(known), sizeof known - strlen(known), " %s", names[*choice]);
    }
    return REFUSE(error, "there is no %s \"%s\"; choose from:%s", what, word, known);
}

static pyrdg_status write_table(const study *chosen, study_run *run, const char *directory) {
    char path[PATH_MAX];
    staged_file file;
    TRY(directory_create(directory, run->error));
    TRY(path_format(path, run->error, "%s/%s.tsv", directory, chosen->name));
    TRY(staged_file_open(&file, path, run->error));
    printf("\n%s: %s\n", path, chosen->title);
    run->table = file.stream;
    const pyrdg_status status = chosen->tabulate(run);
    if (status != PYRDG_OK) {
        staged_file_discard(&file);
        return status;
    }
    return staged_file_commit(&file, run->error);
}

static pyrdg_status run_study(int count, char **words, pyrdg_error *error) {
    if (count != 5) {
        return REFUSE(error, "usage: pyrdg-paper STUDY BACKEND PRECISION DIRECTORY");
    }
    const char *names[STUDY_COUNT + 1] = {NULL};
    for (int i = 0; i < STUDY_COUNT; ++i) {
        names[i] = studies[i].name;
    }
    int chosen = 0, backend = 0, precision = 0;
    TRY(choose(words[1], "study", names, &chosen, error));
    TRY(choose(words[2], "back end", (const char *[]){"cpu", "opencl", "cuda", NULL}, &backend,
               error));
    TRY(choose(words[3], "precision", (const char *[]){"double", "single", NULL}, &precision,
               error));
    study_run run = {.execution = pyrdg_config_defaults(PYRDG_ACOUSTIC).execution, .error = error};
    run.execution.backend = (pyrdg_backend)backend;
    run.execution.precision = (pyrdg_precision)precision;
    return write_table(&studies[chosen], &run, words[4]);
}

int main(int count, char **words) {
    pyrdg_error error;
    const pyrdg_status status = run_study(count, words, &error);
    if (status != PYRDG_OK) {
        fprintf(stderr, "pyrdg-paper: %s\n", error.message);
    }
    return (int)status;
}
