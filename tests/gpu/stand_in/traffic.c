/* Measures coalescing and bank conflicts. The n-th time that each thread of a warp reaches an
 * instruction is taken as one request. */
#include <stdlib.h>

#include "stand_in.h"

enum { SITES = 1 << 18, SECTOR_BYTES = 32, BANKS = 32, BANK_BYTES = 4 };

typedef struct {
    uintptr_t addresses[WARP]; /* 0 for a thread that takes no part */
} request;

typedef struct site {
    const void *instruction;
    size_t size;
    region_kind kind;
    unsigned thread, visits; /* by that thread */
    unsigned count;
    request *requests;
    struct site *next;
} site;

static site sites[SITES], *visited;

static site *find_site(const void *instruction) {
    size_t slot = (uintptr_t)instruction / 4 % SITES;
    while (sites[slot].instruction != NULL && sites[slot].instruction != instruction) {
        slot = (slot + 1) % SITES;
    }
    return &sites[slot];
}

void traffic_record(const void *instruction, uintptr_t address, size_t size, region_kind kind) {
    site *s = find_site(instruction);
    if (s->instruction == NULL) {
        *s = (site){.instruction = instruction, .size = size, .kind = kind, .next = visited};
        visited = s;
    }
    s->visits = s->thread == hooks.thread ? s->visits + 1 : 1;
    s->thread = hooks.thread;
    if (s->visits > s->count) {
        request *grown = realloc(s->requests, ++s->count * sizeof *grown);
        if (grown == NULL) {
            abort();
        }
        s->requests = grown;
        ++stand_in.traffic.requests;
        s->requests[s->count - 1] = (request){0};
    }
    ++stand_in.traffic.threads;
    s->requests[s->visits - 1].addresses[hooks.thread % WARP] = address;
}

/* Lists the different pieces of `piece_bytes` in which the addresses lie. */
static long list_pieces(const uintptr_t *addresses, size_t count, size_t piece_bytes,
                        uintptr_t pieces[WARP]) {
    long found = 0;
    for (size_t i = 0; i < count; ++i) {
        bool known = addresses[i] == 0;
        for (long j = 0; j < found && !known; ++j) {
            known = pieces[j] == addresses[i] / piece_bytes;
        }
        if (!known) {
            pieces[found++] = addresses[i] / piece_bytes;
        }
    }
    return found;
}

static void count_global(const request *r, size_t size) {
    uintptr_t pieces[WARP];
    const long bytes = list_pieces(r->addresses, WARP, size, pieces) * (long)size;
    stand_in.traffic.fewest_sectors += (bytes + SECTOR_BYTES - 1) / SECTOR_BYTES;
    stand_in.traffic.sectors += list_pieces(r->addresses, WARP, SECTOR_BYTES, pieces);
}

/* The banks serve a warp of floats at once, or half a warp of doubles. */
static void count_shared(const request *r, size_t size) {
    const size_t served = size == 8 ? WARP / 2 : WARP;
    for (size_t first = 0; first < WARP; first += served) {
        uintptr_t words[WARP];
        long load[BANKS] = {0}, worst = 0;
        for (long i = list_pieces(r->addresses + first, served, BANK_BYTES, words); i-- > 0;) {
            const long queue = ++load[words[i] % BANKS];
            worst = queue > worst ? queue : worst;
        }
        stand_in.traffic.wavefronts += worst;
        stand_in.traffic.fewest_wavefronts += worst > 0;
    }
}

void traffic_end_warp(void) {
    while (visited != NULL) {
        site *s = visited;
        for (unsigned i = 0; i < s->count; ++i) {
            (s->kind == REGION_SHARED ? count_shared : count_global)(&s->requests[i], s->size);
        }
        visited = s->next;
        free(s->requests);
        *s = (site){0};
    }
}
