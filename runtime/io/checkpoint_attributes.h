/* The header of a checkpoint as attributes of an HDF5 file. The caller silences HDF5. */
#ifndef PYRDG_IO_CHECKPOINT_ATTRIBUTES_H
#define PYRDG_IO_CHECKPOINT_ATTRIBUTES_H

#include <hdf5.h>

#include "io/checkpoint_format.h"

bool checkpoint_attributes_write(hid_t file, const checkpoint_header *header);
/* Fills all but the extents of the data. */
pyrdg_status checkpoint_attributes_read(hid_t file, const char *path, checkpoint_header *header,
                                        pyrdg_error *error);

#endif
