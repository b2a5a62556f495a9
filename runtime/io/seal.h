/* A checksum of a checkpoint's header, in the block that HDF5 leaves to its users. It is checked
 * before HDF5 sees the file, because HDF5 prints at exit once it has met damaged metadata. */
#ifndef PYRDG_IO_SEAL_H
#define PYRDG_IO_SEAL_H

#include "base/error.h"

enum { SEAL_BYTES = 512 };

/* A message's format, which takes the path first. */
#define DAMAGED(cause) "%s is damaged: " cause "; restart from another copy, or from the beginning"

void seal_apply(char *header, size_t header_bytes, size_t data_bytes);
pyrdg_status seal_check(const char *path, pyrdg_error *error);

#endif
