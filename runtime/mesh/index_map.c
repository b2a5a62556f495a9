#include "mesh/index_map.h"

#include <stdlib.h>

struct index_slot {
    uint64_t key;
    int32_t index_plus_one;
};

/* Consecutive tags stay together in memory, while sparse ones scatter. */
static uint64_t first_probe(const index_map *map, uint64_t key) {
    return key + scramble(key & ~(uint64_t)(map->capacity - 1));
}

static struct index_slot *find_slot(const index_map *map, uint64_t key) {
    for (uint64_t probe = first_probe(map, key);; probe += scramble(key) | 1) {
        struct index_slot *slot = &map->slots[probe & (map->capacity - 1)];
        if (slot->index_plus_one == 0 || slot->key == key) {
            return slot;
        }
    }
}

int32_t index_map_get(const index_map *map, uint64_t key) {
    return map->capacity == 0 ? NO_INDEX : find_slot(map, key)->index_plus_one - 1;
}

void index_map_prefetch(const index_map *map, uint64_t key) {
    if (map->capacity > 0) {
        __builtin_prefetch(&map->slots[first_probe(map, key) & (map->capacity - 1)]);
    }
}

static pyrdg_status enlarge(index_map *map, pyrdg_error *error) {
    index_map larger = {.capacity = map->capacity == 0 ? 16 : 2 * map->capacity,
                        .count = map->count};
    larger.slots = calloc(larger.capacity, sizeof *larger.slots);
    if (larger.slots == NULL) {
        return OUT_OF_MEMORY(error);
    }
    for (size_t i = 0; i < map->capacity; ++i) {
        if (map->slots[i].index_plus_one != 0) {
            *find_slot(&larger, map->slots[i].key) = map->slots[i];
        }
    }
    free(map->slots);
    *map = larger;
    return PYRDG_OK;
}

pyrdg_status index_map_set(index_map *map, uint64_t key, int32_t index, pyrdg_error *error) {
    if (3 * map->count >= 2 * map->capacity) {
        TRY(enlarge(map, error));
    }
    struct index_slot *slot = find_slot(map, key);
    map->count += slot->index_plus_one == 0;
    *slot = (struct index_slot){key, index + 1};
    return PYRDG_OK;
}

void index_map_free(index_map *map) {
    free(map->slots);
    *map = (index_map){0};
}
