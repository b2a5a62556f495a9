#!/bin/bash
# What the real CUDA toolkit can show without a GPU.
set -u
# shellcheck source=tests/support/tap.sh
. tests/support/tap.sh

BUILD="${BUILD:-build}"
toolkit="${CUDA_HOME:-/usr/local/cuda}"
if [[ ! -f $toolkit/include/nvrtc.h || ! -x $toolkit/bin/nvcc || ! -x $BUILD/pyrdg-gen ]]; then
    skip "the CUDA toolkit" "it or the generator is missing"
    finish
    exit
fi

compile_and_run() {
    "${CC:-cc}" -I. -Iruntime -isystem "$toolkit/include" "$1" -o "$scratch/program" &&
        "$scratch/program"
}

# The stub has every symbol of the real driver, so we get as far as starting it.
stub_is_recognised() {
    PYRDG_CUDA_DRIVER="$toolkit/lib64/stubs/libcuda.so" "$BUILD/pyrdg" devices |
        grep "the toolkit's stub"
}

# run_nvcc MODULE OPTION...: leaves its output in $scratch/compiled.
run_nvcc() {
    local source="$scratch/$1-groups.cu"
    "$BUILD/pyrdg-gen" "$source" &&
        "$toolkit/bin/nvcc" -DPYRDG_WIDTH=4 -DPYRDG_WORKERS=64 -DPYRDG_UNROLL=0 "${@:2}" \
            -o "$scratch/compiled" "$source"
}

single_has_no_doubles() {
    run_nvcc "$1" --ptx -DPYRDG_SINGLE=1 && grep -q '\.f32' "$scratch/compiled" &&
        ! grep -m 5 '\.f64' "$scratch/compiled"
}

# The stand-in driver loads a real CUBIN, and gives up only at the launch.
ahead_of_time_needs_no_nvrtc() {
    local small=(--backend cuda --equation advection --order 1)
    PYRDG_CUDA_DRIVER=absent "$BUILD/pyrdg" compile "${small[@]}" --out "$scratch/ahead"
    export PYRDG_CUDA_DRIVER="$BUILD/tests/gpu/stand-in.so" PYRDG_NVRTC=absent
    export PYRDG_KERNEL_PATH="$scratch/ahead" PYRDG_CACHE_DIR="$scratch/cache"
    STAND_IN_SM=86 expect 1 "cannot run a real CUBIN" "$BUILD/pyrdg" bench "${small[@]}" --box 1
    STAND_IN_SM=90 expect 1 "does not name NVRTC" "$BUILD/pyrdg" bench "${small[@]}" --box 1
}

check "our declarations match the toolkit's headers" compile_and_run tests/gpu/toolkit_headers.c
check "occupancy matches the toolkit's calculator" compile_and_run tests/gpu/toolkit_occupancy.c
if [[ -f $toolkit/lib64/stubs/libcuda.so ]]; then
    check "the toolkit's stub driver is recognised" stub_is_recognised
fi

check "an sm_86 GPU without NVRTC loads what a build host made" ahead_of_time_needs_no_nvrtc

ptxas="$BUILD/bench/ptxas"
modules=(acoustic-pyramid-n2-fast)
if [[ -n ${PYRDG_TEST_FULL:-} ]]; then
    check "all kernels up to order 6 compile and meet their targets" "$ptxas" order=1,2,3,4,5,6
    modules=({acoustic,advection,advection_varying}-{pyramid,hex,wedge,tet}-n4-fast
        {acoustic,advection}-pyramid-n4-dense)
else
    check "NVRTC compiles for every architecture" \
        "$ptxas" equation=advection shape=pyramid order=2 precision=single
    check "acoustics meets its targets at order 4 in double" \
        "$ptxas" equation=acoustic order=4 kernels=fast precision=double arch=sm_80
    check "pyramids meet their targets at order 6 in single" \
        "$ptxas" equation=acoustic shape=pyramid order=6 kernels=fast precision=single arch=sm_90
fi
for module in "${modules[@]}"; do
    check "nvcc compiles $module" run_nvcc "$module" --cubin -arch=sm_90 -DPYRDG_SINGLE=0
    check "$module has no doubles in single precision" single_has_no_doubles "$module"
done
finish
