/* Every face of a mesh, sorted by its set of vertices, so that faces which meet are adjacent. */
#ifndef PYRDG_MESH_FACE_TABLE_H
#define PYRDG_MESH_FACE_TABLE_H

#include "mesh/faces.h"

typedef struct {
    int32_t others[3]; /* the vertices but the greatest, descending; NO_VERTEX ends a triangle */
    face_id face;
} face_entry;

/* Faces whose greatest vertex is v are entries[starts[v]] up to entries[starts[v + 1]]. */
typedef struct {
    uint32_t *starts;
    face_entry *entries;
} face_table;

/* Follow this with face_table_free, even if it fails. */
pyrdg_status face_table_create(const pyrdg_mesh *mesh, face_table *table, pyrdg_error *error);
void face_table_free(face_table *table);

/* A face with these vertices in any order, or NULL. A triangle has NO_VERTEX among the four. */
const face_entry *face_table_find(const face_table *table, const int32_t vertices[4]);

/* Negative, zero or positive, for two entries with the same greatest vertex. */
int face_entry_compare(const void *first, const void *second);

#endif
