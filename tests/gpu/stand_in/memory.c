/* Device memory: one reserved range, with an unused megabyte on both sides of each allocation. */
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "stand_in.h"

enum { CHUNK = 1 << 20, CHUNKS = 1 << 14 };

static char *arena;
static size_t chunks_used, bytes_used;
static region *owners[CHUNKS];

void memory_expose(bool exposed) {
    if (chunks_used > 0 &&
        mprotect(arena, chunks_used * CHUNK, exposed ? PROT_READ | PROT_WRITE : PROT_NONE) != 0) {
        abort();
    }
}

static size_t chunks_for(size_t size) {
    return (size + CHUNK - 1) / CHUNK;
}

static void set_owner(const region *allocation, region *owner) {
    const size_t first = (size_t)(allocation->start - arena) / CHUNK;
    for (size_t i = 0; i < chunks_for(allocation->size); ++i) {
        owners[first + i] = owner;
    }
}

cuda_result memory_allocate(size_t size, cuda_address *address) {
    if (arena == NULL) {
        arena = mmap(NULL, (size_t)CHUNKS * CHUNK, PROT_NONE,
                     MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    }
    if (arena == MAP_FAILED || size > stand_in.settings.memory_bytes - bytes_used ||
        chunks_used + chunks_for(size) + 2 > CHUNKS) {
        return CUDA_NO_MEMORY;
    }
    region *allocation = calloc(1, sizeof *allocation + (size / 4 + 1) * sizeof(word_history));
    if (allocation == NULL) {
        return CUDA_NO_MEMORY;
    }
    *allocation = (region){arena + (chunks_used + 1) * CHUNK, size, REGION_GLOBAL,
                           (word_history *)(allocation + 1)};
    set_owner(allocation, allocation);
    chunks_used += chunks_for(size) + 1;
    bytes_used += size;
    ++stand_in.allocations;
    memory_expose(true);
    memset(allocation->start, 0xff, size); /* NaN: the driver does not clear memory */
    memory_expose(false);
    *address = (uintptr_t)allocation->start;
    return 0;
}

region *memory_find(cuda_address address, size_t size) {
    const size_t chunk = (address - (uintptr_t)arena) / CHUNK;
    region *owner = chunk < CHUNKS ? owners[chunk] : NULL;
    return owner != NULL && address - (uintptr_t)owner->start + size <= owner->size ? owner : NULL;
}

cuda_result memory_release(cuda_address address) {
    region *allocation = memory_find(address, 1);
    if (allocation == NULL || (uintptr_t)allocation->start != address) {
        return INVALID_VALUE;
    }
    madvise(allocation->start, allocation->size, MADV_DONTNEED);
    set_owner(allocation, NULL);
    bytes_used -= allocation->size;
    free(allocation);
    if (--stand_in.allocations == 0) {
        chunks_used = 0;
    }
    return 0;
}
