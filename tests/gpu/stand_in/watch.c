/* Checks every load and store of a kernel: it must be in bounds, aligned, and free of races. */
#include <string.h>

#include "stand_in.h"

enum { SEVERAL_THREADS = 0xffff };

static image *running;
static uint32_t phase, first_phase_of_block, first_phase_of_launch;

void watch_begin_launch(image *launched) {
    running = launched;
    first_phase_of_launch = phase + 1;
}

void watch_begin_block(void) {
    first_phase_of_block = phase + 1;
    for (int i = 0; i < running->region_count; ++i) {
        if (running->regions[i].kind == REGION_SHARED) {
            memset(running->regions[i].start, 0xff, running->regions[i].size); /* NaN */
        }
    }
}

void watch_begin_phase(void) {
    ++phase;
}

static bool holds(const region *area, const char *address, size_t size) {
    const size_t offset = (uintptr_t)address - (uintptr_t)area->start;
    return offset < area->size && offset + size <= area->size;
}

static region *find_region(const char *address, size_t size) {
    static int last;
    if (last < running->region_count && holds(&running->regions[last], address, size)) {
        return &running->regions[last];
    }
    region *allocation = memory_find((uintptr_t)address, size);
    for (int i = 0; i < running->region_count && allocation == NULL; ++i) {
        if (holds(&running->regions[i], address, size)) {
            last = i;
            return &running->regions[i];
        }
    }
    return allocation;
}

static bool in_other_block(const region *area, uint32_t then) {
    return area->kind == REGION_GLOBAL && then >= first_phase_of_launch &&
           then < first_phase_of_block;
}

/* Whether nothing orders an earlier access before the running thread's. */
static bool is_unordered(const region *area, uint32_t then, unsigned thread) {
    return (then == phase && thread != hooks.thread) || in_other_block(area, then);
}

static void check_word(region *area, size_t word, int writes) {
    word_history *past = &area->history[word];
    const bool after_write = is_unordered(area, past->write_phase, past->writer);
    if (after_write || (writes && is_unordered(area, past->read_phase, past->reader))) {
        threads_trap(LAUNCH_FAILED, "races: it %s byte %zu of %zu in %s memory, which another %s",
                     writes ? "writes" : "reads", 4 * word, area->size,
                     area->kind == REGION_SHARED ? "shared" : "global",
                     after_write ? "writes" : "reads");
    }
    if (writes) {
        past->write_phase = phase;
        past->writer = (uint16_t)hooks.thread;
    } else if (!in_other_block(area, past->read_phase)) {
        const bool shared_read = past->read_phase == phase && past->reader != hooks.thread;
        past->reader = shared_read ? SEVERAL_THREADS : (uint16_t)hooks.thread;
        past->read_phase = phase;
    }
}

void watch_access(const char *address, unsigned long size, int writes, const void *instruction) {
    region *area = find_region(address, size);
    if (area == NULL || (writes && area->kind == REGION_CONSTANT)) {
        threads_trap(ILLEGAL_ADDRESS, "%s %lu bytes out of bounds, at %p",
                     writes ? "writes" : "reads", size, (const void *)address);
    }
    if ((size == 4 || size == 8) && (uintptr_t)address % size != 0) {
        threads_trap(ILLEGAL_ADDRESS, "makes a misaligned access at %p", (const void *)address);
    }
    if (area->kind == REGION_CONSTANT) {
        return;
    }
    const size_t offset = (size_t)(address - area->start);
    for (size_t word = offset / 4; word < (offset + size + 3) / 4; ++word) {
        check_word(area, word, writes);
    }
    if (stand_in.settings.count_traffic) {
        traffic_record(instruction, (uintptr_t)address, size, area->kind);
    }
}
