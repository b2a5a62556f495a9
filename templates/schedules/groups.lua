-- WIDTH elements share a work-group and WORKERS threads share each element, through shared memory.
-- Consecutive threads are consecutive elements, so global access is coalesced. Barriers stand
-- outside any condition.
local barriers = require("schedules.barriers")
local pieces = require("schedules.pieces")

---@type Schedule
local groups = {
  group_size = "WIDTH * WORKERS",
  context = { name = "&turn", declaration = "unsigned *turn" },
  team = { lane = "lane", worker = "WORKER", workers = "WORKERS" },
  flat = { thread = "THREAD", threads = "WIDTH * WORKERS", vecs = "WIDTH" },
  divide = pieces.divide,
  plan = barriers.plan,
}

--- A task with no more operations than this mostly waits for memory.
local LIGHT_OPERATIONS = 16

---@param name string
---@param position Index|string
---@return string
function groups.entry(name, position)
  local text = tostring(position)
  return (text:find("[-+]") and "%s[(%s) * WIDTH]" or "%s[%s * WIDTH]"):format(name, text)
end

---@param out Writer
---@param target Target
function groups.write_prelude(out, target)
  target.write_threads(out)
  out:text([[
typedef real vec;
typedef bool mask;
#define WORKERS PYRDG_WORKERS
#define WORKER (THREAD / WIDTH)
#define STEP INLINE
#define SPLAT(number) (number)
#define SELECT(condition, a, b) ((condition) ? (a) : (b))

#if PYRDG_UNROLL
#define LOOP _Pragma("unroll")
#else
#define LOOP _Pragma("unroll 1")
#endif

/* Tasks are dealt round the workers, and `turn` is this worker's place in the queue. Each kind of
 * task starts on a fresh warp, so that no warp has to run two kinds one after the other. */
enum { WARP_WORKERS = 32 / WIDTH };
INLINE unsigned deal(unsigned *turn, unsigned count) {
    const unsigned task = *turn;
    const unsigned dealt = (count + WARP_WORKERS - 1) / WARP_WORKERS * WARP_WORKERS % WORKERS;
    *turn = task >= dealt ? task - dealt : task + WORKERS - dealt;
    return task;
}
#define EACH_TASK(count) \
    for (unsigned task = deal(turn, count), done = 0; PROGRESS(done, task) < (count); \
         task += WORKERS, done += WORKERS) \
        if (done + WORKERS <= (count) || task < (count))

/* Traces lie element by element. A warp takes runs of at least 32 bytes from each of several
 * elements: that fills memory transactions, and still spreads over the banks of shared memory. */
enum { RUN = WARP_WORKERS * sizeof(real) >= 32 ? 1 : 32 / sizeof(real) };
enum { TRACE_TASKS = (TRACES + RUN - 1) / RUN * RUN * WIDTH };
#define EACH_TRACE_VALUE \
    for (unsigned task = THREAD, done = 0; PROGRESS(done, task) < TRACE_TASKS; \
         task += WIDTH * WORKERS, done += WIDTH * WORKERS)
#define TRACE_LANE (task / RUN % WIDTH)
#define TRACE_POSITION (task / (RUN * WIDTH) * RUN + task % RUN)
]])
end

---@param out Writer
---@param memory Memory
function groups.write_pointers(out, memory)
  out:line(("SHARED real scratch[%d * WIDTH];"):format(math.max(memory.scratch_size, 1)))
  out:line("const int lane = THREAD % WIDTH;")
  out:line("unsigned turn = WORKER;")
  for _, array in ipairs(memory.globals) do
    out:line(("GLOBAL vec *%s = %s + (size_t)block * %d * WIDTH + lane;"):format(array.name,
      array.buffer, array.size))
  end
  for _, placement in ipairs(memory.scratch) do
    out:line(("SCRATCH vec *%s = scratch + %d * WIDTH + lane;"):format(placement.array.name,
      placement.offset))
  end
  out:line("const size_t own_traces = trace_base + (size_t)block * WIDTH * STRIDE;")
end

--- The loop variables come from the task's number.
---@param out Writer
---@param part Statements
local function write_task(out, part)
  local inner = part.task:repetitions()
  local loop_kind = part.operations <= LIGHT_OPERATIONS * inner and "LIGHT_LOOP" or "LOOP"
  out:block(("%s EACH_TASK(%d)"):format(loop_kind, inner), function()
    for depth, loop in ipairs(part.task.loops) do
      inner = inner // loop.count
      out:line(("const int %s = task%s%s;"):format(loop.name, inner > 1 and " / " .. inner or "",
        depth > 1 and " % " .. loop.count or ""))
    end
    for depth = 0, #part.task.loops do
      for _, statement in ipairs(part.at_depth[depth]) do out:line(statement) end
    end
  end)
end

---@param out Writer
---@param parts Statements[]
function groups.write_tasks(out, parts)
  for _, part in ipairs(parts) do write_task(out, part) end
end

---@param program Program
---@param faces Faces
---@param own View
---@param other View
function groups.read_traces(program, faces, own, other)
  program:custom("Our traces and our neighbours'.", {
    reads = {}, writes = { own, other },
    call = ("read_traces(%s - lane, %s - lane, traces_in, own_traces, links);"):format(
      own.array.name, other.array.name),
    define = function(out)
      local face, start = tostring(#faces.list - 1), tostring(faces.offsets[#faces.list])
      for f = #faces.list - 1, 1, -1 do
        face = ("i < %d ? %d : %s"):format(faces.offsets[f + 1], f - 1, face)
        start = ("i < %d ? %d : %s"):format(faces.offsets[f + 1], faces.offsets[f], start)
      end
      out:text([[
STEP void read_traces(SCRATCH real *own, SCRATCH real *other, GLOBAL const real *traces,
                      size_t own_traces, GLOBAL const unsigned *links) {
    LIGHT_LOOP EACH_TRACE_VALUE {
        const unsigned lane = TRACE_LANE, i = TRACE_POSITION;
        if (i >= TRACES) continue;
        const int face = $face;
        const int start = $start;
        own[i * WIDTH + lane] = traces[own_traces + lane * STRIDE + i];
        other[i * WIDTH + lane] = traces[(size_t)links[face * WIDTH + lane] + i - start];
    }
}
]], { face = face, start = start })
    end,
  })
end

---@param program Program
---@param traces View
function groups.write_traces(program, traces)
  program:custom("Publishes the traces, element by element.", {
    reads = { traces }, writes = {},
    call = ("write_traces(traces_out + own_traces, %s - lane);"):format(traces.array.name),
    define = function(out)
      out:text([[
STEP void write_traces(GLOBAL real *to, SCRATCH const real *traces) {
    LIGHT_LOOP EACH_TRACE_VALUE {
        const unsigned lane = TRACE_LANE, i = TRACE_POSITION;
        if (i >= TRACES) continue;
        to[lane * STRIDE + i] = traces[i * WIDTH + lane];
    }
}
]])
    end,
  })
end

return groups
