-- CUDA C for NVRTC and nvcc, with no headers.
local arguments = require("targets.arguments")

---@type Target
local cuda = {}

---@param out Writer
function cuda.write_prelude(out)
  out:text([[
#define GLOBAL
#define CONSTANT static __device__ const
#define RESTRICT __restrict__
#define INLINE static __device__ __forceinline__
#define NOINLINE static __device__ __noinline__
]])
end

---@param out Writer
function cuda.write_threads(out)
  out:text([[
#define THREAD ((int)threadIdx.x)
#define BARRIER() __syncthreads()
#define SHARED __shared__
#define SCRATCH
/* Loops that all threads leave together have a fixed length, and unroll well. */
#define PROGRESS(common, own) (common)
/* Light ones always do, so that several of their loads are under way at once. */
#define LIGHT_LOOP _Pragma("unroll 4")
/* Asking for 512 threads on a multiprocessor holds each thread to 128 registers. */
#define BOUNDS(size) __launch_bounds__(size, (size) > 512 ? 1 : 16 / (((size) + 31) / 32))
#if PYRDG_SINGLE
#define RSQRT rsqrtf
#define ABS fabsf
#else
#define RSQRT rsqrt
#define ABS fabs
#endif
]])
end

---@param out Writer
---@param name string
---@param group_size string
---@param body fun()
function cuda.write_entry(out, name, group_size, body)
  out:line(('extern "C" __global__ BOUNDS(%s)'):format(group_size))
  out:block(("void pyrdg_%s(%s)"):format(name, arguments.on_device), function()
    out:line("const int block = first_block + (int)blockIdx.x;")
    body()
  end)
end

return cuda
