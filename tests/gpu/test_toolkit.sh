#!/bin/bash
# What the real CUDA toolkit can show without a GPU.
set -u
# shellcheck source=tests/gpu/tap.sh
. tests/gpu/tap.sh

toolkit="${CUDA_HOME:-/usr/local/cuda}"
[[ -f $toolkit/include/nvrtc.h && -x $toolkit/bin/nvcc ]] || skip_rest toolkit "no CUDA toolkit"

compile_and_run() {
    "${CC:-cc}" -I. -Iruntime -isystem "$toolkit/include" "$1" -o "$scratch/program" &&
        "$scratch/program"
}

# The stub has every symbol of the real driver, so we get as far as starting it.
stub_is_recognised() {
    PYRDG_CUDA_DRIVER="$toolkit/lib64/stubs/libcuda.so" "$BUILD/pyrdg" devices |
        grep "the toolkit's stub"
}

nvcc_compiles() {
    local source="$scratch/$1-groups.cu"
    if [[ -x $BUILD/pyrdg-gen ]]; then
        "$BUILD/pyrdg-gen" "$source" || return
    else
        source="generated/$1-groups.cu"
    fi
    "$toolkit/bin/nvcc" --cubin --gpu-architecture="$2" --Werror=all-warnings -DPYRDG_SINGLE="$3" \
        -DPYRDG_WIDTH=4 -DPYRDG_WORKERS=32 -DPYRDG_UNROLL=0 -o "$scratch/kernels.cubin" "$source"
}

check "our declarations match the toolkit's headers" compile_and_run tests/gpu/toolkit_headers.c
check "occupancy matches the toolkit's calculator" compile_and_run tests/gpu/toolkit_occupancy.c
if [[ -f $toolkit/lib64/stubs/libcuda.so ]]; then
    check "the toolkit's stub driver is recognised" stub_is_recognised
fi

ptxas="$BUILD/bench/ptxas"
check "NVRTC compiles for every architecture" \
    "$ptxas" equation=advection shape=pyramid order=2 kernels=fast precision=single
check "pyramids meet their targets at order 4" \
    "$ptxas" equation=acoustic shape=pyramid order=4 kernels=fast precision=double arch=sm_80
check "nvcc compiles acoustic-pyramid-n2" nvcc_compiles acoustic-pyramid-n2-fast sm_90 0
