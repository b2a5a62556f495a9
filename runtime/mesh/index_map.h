/* A hash table from 64-bit keys to indices. All zeros is an empty one. */
#ifndef PYRDG_MESH_INDEX_MAP_H
#define PYRDG_MESH_INDEX_MAP_H

#include "base/error.h"

enum { NO_INDEX = -1 };

typedef struct {
    struct index_slot *slots;
    size_t capacity, count;
} index_map;

/* The key's index, or NO_INDEX. */
int32_t index_map_get(const index_map *map, uint64_t key);
void index_map_prefetch(const index_map *map, uint64_t key);
pyrdg_status index_map_set(index_map *map, uint64_t key, int32_t index, pyrdg_error *error);
void index_map_free(index_map *map);

static inline uint64_t key_of_pair(int32_t high, int32_t low) {
    return (uint64_t)(uint32_t)high << 32 | (uint32_t)low;
}

/* SplitMix64's output function. The box mesh depends on these exact bits. */
static inline uint64_t scramble(uint64_t bits) {
    bits += 0x9e3779b97f4a7c15U;
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111ebU;
    return bits ^ bits >> 31;
}

#endif
