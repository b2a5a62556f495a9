/* More for the staged files of base/files.h, when they are large. */
#ifndef PYRDG_IO_OUTPUT_H
#define PYRDG_IO_OUTPUT_H

#include "base/files.h"

pyrdg_status output_write_at(staged_file *file, size_t offset, const void *data, size_t size,
                             pyrdg_error *error);

/* Deletes what killed processes left of earlier attempts to write `path`. */
void output_remove_abandoned(const char *path);

#endif
