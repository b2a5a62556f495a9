/* Compares the ptxas table's occupancy with the toolkit's own calculator. */
#include <cuda_occupancy.h>
#include <stdio.h>

#include "bench/ptxas_occupancy.h"

static int calculated_blocks(const multiprocessor *sm, int threads, int registers, int shared) {
    const cudaOccDeviceProp device = {.computeMajor = sm->architecture / 10,
                                      .computeMinor = sm->architecture % 10,
                                      .maxThreadsPerBlock = 1024,
                                      .maxThreadsPerMultiprocessor = sm->warps * WARP_THREADS,
                                      .regsPerBlock = SM_REGISTERS,
                                      .regsPerMultiprocessor = SM_REGISTERS,
                                      .warpSize = WARP_THREADS,
                                      .sharedMemPerBlock = 48 << 10,
                                      .sharedMemPerMultiprocessor = sm->shared_bytes,
                                      .numSms = 1,
                                      .reservedSharedMemPerBlock = sm->reserved_per_block};
    const cudaOccFuncAttributes kernel = {.maxThreadsPerBlock = threads,
                                          .numRegs = registers,
                                          .sharedSizeBytes = shared,
                                          .numBlockBarriers = 1};
    const cudaOccDeviceState state = {CACHE_PREFER_NONE, SHAREDMEM_CARVEOUT_DEFAULT};
    cudaOccResult result;
    const cudaOccError status =
        cudaOccMaxActiveBlocksPerMultiprocessor(&result, &device, &kernel, &state, threads, 0);
    return status == CUDA_OCC_SUCCESS ? result.activeBlocksPerMultiprocessor : -1;
}

int main(void) {
    for (const multiprocessor *sm = multiprocessors; sm < multiprocessors + ARCHITECTURES; ++sm) {
        for (int threads = 1; threads <= 1024; threads += 31) {
            for (int registers = 4; registers <= 255; registers += 3) {
                for (int shared = 0; shared <= 48 << 10; shared += 1000) {
                    const int ours = resident_blocks(sm, threads, registers, shared);
                    const int theirs = calculated_blocks(sm, threads, registers, shared);
                    if (ours != theirs) {
                        printf("# sm_%d, %d threads, %d registers, %d bytes: %d blocks, not %d\n",
                               sm->architecture, threads, registers, shared, ours, theirs);
                        return 1;
                    }
                }
            }
        }
    }
    return 0;
}
