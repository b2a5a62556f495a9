#include "mesh/face_table.h"

#include <stdlib.h>
#include <string.h>

/* Fills `entry->others` and returns the greatest vertex. */
static int32_t split_vertices(const int32_t vertices[4], face_entry *entry) {
    static const int network[5][2] = {{0, 1}, {2, 3}, {0, 2}, {1, 3}, {1, 2}};
    int32_t sorted[4];
    memcpy(sorted, vertices, sizeof sorted);
    for (int i = 0; i < 5; ++i) {
        const int32_t x = sorted[network[i][0]];
        const int32_t y = sorted[network[i][1]];
        sorted[network[i][0]] = x > y ? x : y;
        sorted[network[i][1]] = x > y ? y : x;
    }
    memcpy(entry->others, &sorted[1], sizeof entry->others);
    return sorted[0];
}

int face_entry_compare(const void *first, const void *second) {
    const face_entry *x = first;
    const face_entry *y = second;
    for (int i = 0; i < 3; ++i) {
        if (x->others[i] != y->others[i]) {
            return x->others[i] < y->others[i] ? -1 : 1;
        }
    }
    return 0;
}

/* Counts the faces at each vertex or, once there are entries, files them from the back. */
static void distribute(const pyrdg_mesh *mesh, face_table *table) {
    for (int32_t e = (int32_t)mesh->element_count - 1; e >= 0; --e) {
        for (int f = shape_of(mesh->elements[e].shape)->face_count - 1; f >= 0; --f) {
            face_entry entry = {.face = e * MAX_FACES + f};
            int32_t vertices[4];
            face_vertices(mesh, entry.face, vertices);
            vertices[3] = vertices[3] == vertices[2] ? NO_VERTEX : vertices[3];
            uint32_t *start = &table->starts[split_vertices(vertices, &entry)];
            if (table->entries == NULL) {
                ++*start;
            } else {
                table->entries[--*start] = entry;
            }
        }
    }
}

static void sort_entries(face_entry *entries, size_t count) {
    if (count > 64) {
        qsort(entries, count, sizeof *entries, face_entry_compare);
        return;
    }
    for (size_t i = 1; i < count; ++i) {
        const face_entry entry = entries[i];
        size_t place = i;
        for (; place > 0 && face_entry_compare(&entry, &entries[place - 1]) < 0; --place) {
            entries[place] = entries[place - 1];
        }
        entries[place] = entry;
    }
}

pyrdg_status face_table_create(const pyrdg_mesh *mesh, face_table *table, pyrdg_error *error) {
    *table = (face_table){.starts = calloc(mesh->vertex_count + 1, sizeof *table->starts)};
    if (table->starts == NULL) {
        return OUT_OF_MEMORY(error);
    }
    distribute(mesh, table);
    for (size_t v = 0; v < mesh->vertex_count; ++v) {
        table->starts[v + 1] += table->starts[v];
    }
    table->entries = calloc(table->starts[mesh->vertex_count] + 1, sizeof *table->entries);
    if (table->entries == NULL) {
        return OUT_OF_MEMORY(error);
    }
    distribute(mesh, table);
    for (size_t v = 0; v < mesh->vertex_count; ++v) {
        sort_entries(&table->entries[table->starts[v]], table->starts[v + 1] - table->starts[v]);
    }
    return PYRDG_OK;
}

void face_table_free(face_table *table) {
    free(table->starts);
    free(table->entries);
}

const face_entry *face_table_find(const face_table *table, const int32_t vertices[4]) {
    face_entry wanted = {0};
    const uint32_t *start = &table->starts[split_vertices(vertices, &wanted)];
    return bsearch(&wanted, &table->entries[start[0]], start[1] - start[0], sizeof wanted,
                   face_entry_compare);
}
