#include "io/output.h"

#include <ctype.h>
#include <dirent.h>
#include <errno.h>
#include <signal.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

pyrdg_status output_write_at(staged_file *file, size_t offset, const void *data, size_t size,
                             pyrdg_error *error) {
    for (size_t done = 0; done < size;) {
        const ssize_t count = pwrite(fileno(file->stream), (const char *)data + done, size - done,
                                     (off_t)(offset + done));
        if (count > 0) {
            done += (size_t)count;
        } else if (count == 0 || errno != EINTR) {
            return FAIL(error, "cannot write %s: %s", file->path,
                        strerror(count == 0 ? ENOSPC : errno));
        }
    }
    return PYRDG_OK;
}

/* Whether `suffix` is the ".PID-ATTEMPT.tmp" of a process that is gone. */
static bool is_abandoned(const char *suffix) {
    if (suffix[0] != '.' || !isdigit((unsigned char)suffix[1])) {
        return false;
    }
    char *rest = NULL;
    const long process = strtol(suffix + 1, &rest, 10);
    if (rest[0] != '-' || !isdigit((unsigned char)rest[1]) || process > INT_MAX) {
        return false;
    }
    rest += 1 + strspn(rest + 1, "0123456789");
    return strcmp(rest, ".tmp") == 0 && kill((pid_t)process, 0) != 0 && errno == ESRCH;
}

void output_remove_abandoned(const char *path) {
    const char *slash = strrchr(path, '/');
    const char *name = slash != NULL ? slash + 1 : path;
    char folder[PATH_MAX];
    if (path_format(folder, NULL, "%.*s.", (int)(name - path), path) != PYRDG_OK) {
        return;
    }
    DIR *listing = opendir(folder);
    if (listing == NULL) {
        return;
    }
    const size_t length = strlen(name);
    for (struct dirent *entry = readdir(listing); entry != NULL; entry = readdir(listing)) {
        if (strncmp(entry->d_name, name, length) == 0 && is_abandoned(entry->d_name + length)) {
            unlinkat(dirfd(listing), entry->d_name, 0);
        }
    }
    closedir(listing);
}
