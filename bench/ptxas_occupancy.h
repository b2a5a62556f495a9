/* Theoretical occupancy. tests/gpu/toolkit_occupancy.c checks it against NVIDIA's calculator. */
#ifndef PYRDG_BENCH_PTXAS_OCCUPANCY_H
#define PYRDG_BENCH_PTXAS_OCCUPANCY_H

enum { WARP_THREADS = 32, SM_REGISTERS = 65536, SM_PARTITIONS = 4, REGISTER_GRAIN = 256 };

typedef struct {
    int architecture;
    int warps, blocks;
    int shared_bytes, shared_grain, reserved_per_block;
} multiprocessor;

static const multiprocessor multiprocessors[] = {{75, 32, 16, 64 << 10, 256, 0},
                                                 {80, 64, 32, 164 << 10, 128, 1024},
                                                 {90, 64, 32, 228 << 10, 128, 1024},
                                                 {120, 48, 24, 100 << 10, 128, 1024}};
enum { ARCHITECTURES = sizeof multiprocessors / sizeof *multiprocessors };

static inline int grains(int amount, int grain) {
    return (amount + grain - 1) / grain;
}

static inline int lesser(int a, int b) {
    return a < b ? a : b;
}

static inline int resident_blocks(const multiprocessor *sm, int threads, int registers,
                                  int shared_bytes) {
    const int warps = grains(threads, WARP_THREADS);
    const int per_warp = grains(registers * WARP_THREADS, REGISTER_GRAIN) * REGISTER_GRAIN;
    const int by_registers = SM_REGISTERS / SM_PARTITIONS / per_warp * SM_PARTITIONS / warps;
    const int shared = grains(shared_bytes + sm->reserved_per_block, sm->shared_grain);
    const int by_shared = shared > 0 ? sm->shared_bytes / sm->shared_grain / shared : sm->blocks;
    return lesser(lesser(sm->blocks, sm->warps / warps), lesser(by_registers, by_shared));
}

/* Resident warps, as a share of those that the multiprocessor can hold. */
static inline double occupancy(const multiprocessor *sm, int threads, int registers,
                               int shared_bytes) {
    return (double)resident_blocks(sm, threads, registers, shared_bytes) *
           grains(threads, WARP_THREADS) / sm->warps;
}

#endif
