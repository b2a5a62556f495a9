#include "io/seal.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <xxhash.h>

#define REMEDY "name the checkpoint.h5 of an earlier run"

enum { LONGEST_HEADER = 1 << 20 };

typedef struct {
    char magic[16];
    uint64_t checksum; /* of all the header that follows it */
    uint64_t header_bytes, data_bytes;
} seal;

static const char magic[] = "pyrdg checkpoint";

static uint64_t checksum_of(const char *header, size_t header_bytes) {
    const size_t first = offsetof(seal, header_bytes);
    return XXH3_64bits(header + first, header_bytes - first);
}

void seal_apply(char *header, size_t header_bytes, size_t data_bytes) {
    seal made = {.header_bytes = header_bytes, .data_bytes = data_bytes};
    memcpy(made.magic, magic, sizeof made.magic);
    memcpy(header, &made, sizeof made);
    made.checksum = checksum_of(header, header_bytes);
    memcpy(header, &made, sizeof made);
}

static pyrdg_status check_bytes(const char *path, const char *start, size_t length,
                                uint64_t file_bytes, pyrdg_error *error) {
    seal found = {0};
    memcpy(&found, start, length < sizeof found ? length : sizeof found);
    if (memcmp(found.magic, magic, sizeof found.magic) != 0) {
        return REFUSE(error, "%s is not a pyrdg checkpoint, or its start is damaged; " REMEDY,
                      path);
    }
    if (found.header_bytes < SEAL_BYTES || found.header_bytes > length ||
        found.checksum != checksum_of(start, found.header_bytes)) {
        return REFUSE(error, DAMAGED("its header is cut short or has been changed"), path);
    }
    const uint64_t written = found.header_bytes + found.data_bytes;
    if (file_bytes != written) {
        return REFUSE(error, DAMAGED("it has %" PRIu64 " bytes, and was written with %" PRIu64),
                      path, file_bytes, written);
    }
    return PYRDG_OK;
}

static pyrdg_status check_file(int descriptor, const char *path, pyrdg_error *error) {
    struct stat facts;
    if (fstat(descriptor, &facts) != 0 || !S_ISREG(facts.st_mode)) {
        return REFUSE(error, "cannot read the checkpoint %s: it is not a regular file; " REMEDY,
                      path);
    }
    char *start = malloc(LONGEST_HEADER);
    if (start == NULL) {
        return OUT_OF_MEMORY(error);
    }
    const ssize_t length = read(descriptor, start, LONGEST_HEADER);
    const pyrdg_status status =
        length < 0 ? FAIL(error, "cannot read the checkpoint %s: %s", path, strerror(errno))
                   : check_bytes(path, start, (size_t)length, (uint64_t)facts.st_size, error);
    free(start);
    return status;
}

pyrdg_status seal_check(const char *path, pyrdg_error *error) {
    /* Without O_NONBLOCK, opening a named pipe would wait for a writer. */
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (descriptor < 0) {
        return REFUSE(error, "cannot read the checkpoint %s: %s", path, strerror(errno));
    }
    const pyrdg_status status = check_file(descriptor, path, error);
    close(descriptor);
    return status;
}
