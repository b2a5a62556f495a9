-- One element per SIMD lane, so that all arithmetic is vertical. Only traces cross lanes: they lie
-- face by face in memory, and are transposed on the way in and out.
local index = require("core.index")
local list = require("core.list")

---@type Schedule
local lanes = {
  group_size = "1",
  has_vectors = true,
  context = { name = "&ahead", declaration = "const upcoming *RESTRICT ahead" },
  team = { lane = "0", worker = "0", workers = "1" },
  flat = { thread = "0", threads = "1", vecs = "1" },
}

---@param name string
---@param position Index|string
---@return string
function lanes.entry(name, position) return ("%s[%s]"):format(name, position) end

---@param tasks Task[]
---@return Task[]
function lanes.divide(tasks) return tasks end

---@param out Writer
---@param target Target
local function write_transpose(out, target)
  out:text("/* Exchanges ever larger blocks between rows. */")
  out:block("INLINE void transpose(vec *rows)", function()
    for _, width in ipairs({ 2, 4, 8, 16 }) do
      out:text(("#%s WIDTH == %d"):format(width == 2 and "if" or "elif", width))
      for power = 0, math.tointeger(math.log(width, 2)) - 1 do
        local distance = 1 << power
        local low = list.build(width, function(i) return i & distance == 0 and i or width + i - distance end)
        local high = list.map(low, function(pick) return pick + distance end)
        out:text([[
UNROLLED for (int i = 0; i < WIDTH; ++i) {
    if (i & $distance) continue;
    const vec a = rows[i], b = rows[i + $distance];
    rows[i] = $low;
    rows[i + $distance] = $high;
}
]], { distance = distance, low = target.shuffle(low), high = target.shuffle(high) })
      end
    end
    out:text("#endif")
  end)
end

local PREFETCHING = [[

/* The next block's data. Each step fetches a share, so that memory works during the arithmetic. */
typedef struct {
    GLOBAL const vec *state, *first, *traces, *parameters;
    GLOBAL const unsigned *links;
} upcoming;

enum { LINE = 64, VECS_PER_LINE = sizeof(vec) < LINE ? LINE / sizeof(vec) : 1 };
/* While a block overflows the first-level cache, many prefetches get dropped: ask again. */
enum { CROWDED = (UNKNOWNS + TRACES) * sizeof(vec) > 32768 };

INLINE void fetch_share(GLOBAL const vec *array, int size, int from, int count) {
    const int ratio = (size + UNKNOWNS - 1) / UNKNOWNS;
    if (from * ratio >= size) return;
    UNROLLED for (int i = 0; i < count * ratio; i += VECS_PER_LINE) {
        GLOBAL const vec *wanted = array + from * ratio + i;
        PREFETCH(wanted);
        if (CROWDED) {
            PREFETCH(wanted - 24);
            PREFETCH(wanted - 64);
        }
    }
}

/* Fetches `count` in every UNKNOWNS parts of the next block. */
INLINE void fetch(const upcoming *ahead, int from, int count) {
#if PYRDG_PREFETCH
    fetch_share(ahead->state, UNKNOWNS, from, count);
    fetch_share(ahead->first, UNKNOWNS, from, count);
    fetch_share(ahead->traces, STRIDE, from, count);
    fetch_share(ahead->parameters, PARAMETERS, from, count);
#endif
}

INLINE void fetch_links(GLOBAL const unsigned *links) {
#if PYRDG_PREFETCH
    UNROLLED for (int i = 0; i < LINKS; i += LINE / sizeof(unsigned)) PREFETCH(links + i);
#endif
}

INLINE void fetch_face(GLOBAL const real *face, int size) {
    UNROLLED for (int i = 0; i < size - 1; i += LINE / sizeof(real)) PREFETCH(face + i);
    PREFETCH(face + size - 1);
}
]]

---@param out Writer
---@param target Target
function lanes.write_prelude(out, target)
  target.write_vectors(out)
  out:text([[
#define SCRATCH
#define STEP NOINLINE
#if PYRDG_UNROLL
#define LOOP UNROLLED
#else
#define LOOP ROLLED
#endif

]])
  write_transpose(out, target)
  out:text(PREFETCHING)
end

---@param out Writer
---@param memory Memory
function lanes.write_pointers(out, memory)
  for _, array in ipairs(memory.globals) do
    out:line(("GLOBAL vec *%s = (GLOBAL vec *)%s + (size_t)block * %d;"):format(array.name,
      array.buffer, array.size))
  end
  out:line(("vec scratch[%d];"):format(math.max(memory.scratch_size, 1)))
  for _, placement in ipairs(memory.scratch) do
    out:line(("vec *%s = scratch + %d;"):format(placement.array.name, placement.offset))
  end
  out:text([[
const size_t own_traces = trace_base + (size_t)block * WIDTH * STRIDE;
const size_t next = block + 1 < first_block + block_count ? block + 1 : block;
const upcoming ahead = {
    .state = (GLOBAL const vec *)all_state + next * UNKNOWNS,
    .first = (GLOBAL const vec *)all_first + next * UNKNOWNS,
    .traces = (GLOBAL const vec *)(traces_in + trace_base) + next * STRIDE,
    .parameters = (GLOBAL const vec *)all_parameters + next * PARAMETERS,
    .links = all_links + next * LINKS};
fetch_links(ahead.links + LINKS);
]])
end

--- Gives each task a share of the prefetching in proportion to its work.
---@param routines Routine[]
---@param unknowns integer
local function share_prefetching(routines, unknowns)
  local total, done, fetched = 0, 0, 0
  for _, routine in ipairs(routines) do total = total + routine.operations end
  for _, routine in ipairs(routines) do
    for _, part in ipairs(routine.operations > 0 and routine.parts or {}) do
      done = done + part.operations
      local due = math.min(math.ceil(done / total * unknowns), unknowns) - fetched
      -- The innermost loop whose turns each have something to fetch.
      local depth, turns, turn = 0, 1, 0
      for _, loop in ipairs(part.task.loops) do
        if turns * loop.count > due then break end
        depth, turns, turn = depth + 1, turns * loop.count, turn * loop.count + index.of(loop)
      end
      local count = due // turns
      if count > 0 then
        part.prefetch = { depth = depth, from = fetched + turn * count, count = count }
        fetched = fetched + count * turns
      end
    end
  end
end

--- The neighbours' traces are fetched in this many turns, since each may wait for a page walk.
local NEIGHBOUR_TURNS = 8

---@param kernel Kernel
---@return table<integer, string>
function lanes.plan(kernel)
  -- A kernel that is only part of a stage would fetch much that it never reads.
  for _, array in ipairs(kernel.name == "stage" and kernel.memory.globals or {}) do
    if array.name == "state" then share_prefetching(kernel.routines, array.size) end
  end
  local extras, busy, reads_traces = {}, {}, false
  for position, routine in ipairs(kernel.routines) do
    if routine.operations > 0 then busy[#busy + 1] = position end
    reads_traces = reads_traces or (routine.step.custom and routine.step.custom.reads_traces)
  end
  for turn = 0, reads_traces and NEIGHBOUR_TURNS - 1 or -1 do
    local position = busy[turn * #busy // NEIGHBOUR_TURNS + 1]
    extras[position] = (extras[position] and extras[position] .. " " or "")
      .. ("fetch_neighbours(traces_in, ahead.links, %d);"):format(turn)
  end
  return extras
end

--- Writes statements with the task's prefetches spread among them.
---@param out Writer
---@param statements string[]
---@param prefetch { from: Index, count: integer }?
local function write_statements(out, statements, prefetch)
  local fetched = 0
  for position = 0, #statements do
    local due = prefetch and math.ceil(prefetch.count * (position + 1) / (#statements + 1)) or 0
    if due > fetched then
      out:line(("fetch(ahead, %s, %d);"):format(prefetch.from + fetched, due - fetched))
      fetched = due
    end
    if position < #statements then out:line(statements[position + 1]) end
  end
end

--- Longer loops than this are never unrolled.
local MAX_UNROLLED = 9

---@param out Writer
---@param part Statements
---@param depth integer
local function write_nest(out, part, depth)
  local prefetch = part.prefetch and part.prefetch.depth == depth and part.prefetch or nil
  write_statements(out, part.at_depth[depth], prefetch)
  local loop = part.task.loops[depth + 1]
  if loop then
    local innermost = depth + 1 == #part.task.loops and loop.count <= MAX_UNROLLED
    local head = ("%s for (int $i = 0; $i < %d; ++$i)"):format(innermost and "LOOP" or "ROLLED", loop.count)
    out:block(head:gsub("%$i", loop.name), function() write_nest(out, part, depth + 1) end)
  end
end

---@param out Writer
---@param parts Statements[]
function lanes.write_tasks(out, parts)
  for _, part in ipairs(parts) do
    if #parts > 1 and (#part.at_depth[0] > 0) then
      out:block("", function() write_nest(out, part, 0) end)
    else
      write_nest(out, part, 0)
    end
  end
end

local READ_TRACES = [[
INLINE void read_face(vec *RESTRICT to, GLOBAL const real *traces, GLOBAL const unsigned *links, int size) {
    ROLLED for (int start = 0; start < size; start += WIDTH) {
        vec rows[WIDTH];
        UNROLLED for (int lane = 0; lane < WIDTH; ++lane) rows[lane] = LOAD(traces + links[lane] + start);
        transpose(rows);
        UNROLLED for (int i = 0; i < WIDTH; ++i) to[start + i] = rows[i];
    }
}

STEP void read_traces(vec *RESTRICT own, vec *RESTRICT other, GLOBAL const real *traces, size_t own_traces,
                      GLOBAL const unsigned *links) {
    ROLLED for (int start = 0; start < STRIDE; start += WIDTH) {
        vec rows[WIDTH];
        UNROLLED for (int lane = 0; lane < WIDTH; ++lane) {
            rows[lane] = LOAD(traces + own_traces + lane * STRIDE + start);
        }
        transpose(rows);
        UNROLLED for (int i = 0; i < WIDTH; ++i) own[start + i] = rows[i];
    }
]]

---@param out Writer
---@param faces Faces
local function define_reading(out, faces)
  local sizes = list.map(faces.list, function(_, f) return faces.offsets[f + 1] - faces.offsets[f] end)
  out:text(READ_TRACES)
  -- In ascending order, since each face's last vectors run over into the next.
  for _, kind in ipairs(faces.kinds) do
    out:text([[
    ROLLED for (int face = $first; face < $last; ++face) {
        read_face(other + $offset + (face - $first) * $size, traces, links + face * WIDTH, $size);
    }
]], { first = kind.first, last = kind.first + kind.count, offset = kind.offset,
      size = sizes[kind.first + 1] })
  end
  out:text([[
}

INLINE void fetch_neighbours(GLOBAL const real *traces, GLOBAL const unsigned *links, int turn) {
#if PYRDG_PREFETCH
    for (int lane = turn; lane < WIDTH; lane += $turns) {
]], { turns = NEIGHBOUR_TURNS })
  for face, size in ipairs(sizes) do
    out:text(("        fetch_face(traces + links[%d * WIDTH + lane], %d);"):format(face - 1, size))
  end
  out:text("    }\n#endif\n}")
end

---@param program Program
---@param faces Faces
---@param own View
---@param other View
function lanes.read_traces(program, faces, own, other)
  local call = "read_traces(%s, %s, traces_in, own_traces, links);"
  program:custom("Our traces and our neighbours', one element per lane.", {
    reads = {}, writes = { own, other }, reads_traces = true,
    call = call:format(own.array.name, other.array.name),
    define = function(out) define_reading(out, faces) end,
  })
end

---@param program Program
---@param traces View
function lanes.write_traces(program, traces)
  program:custom("Publishes the traces, element by element.", {
    reads = { traces }, writes = {},
    call = ("write_traces(traces_out + own_traces, %s);"):format(traces.array.name),
    define = function(out)
      out:text([[
STEP void write_traces(GLOBAL real *to, const vec *RESTRICT traces) {
    ROLLED for (int start = 0; start < STRIDE; start += WIDTH) {
        vec rows[WIDTH];
        UNROLLED for (int i = 0; i < WIDTH; ++i) {
            rows[i] = i < TRACES % WIDTH || start + WIDTH <= TRACES ? traces[start + i] : SPLAT(K(0.0));
        }
        transpose(rows);
        UNROLLED for (int lane = 0; lane < WIDTH; ++lane) {
            STORE_PAST_CACHE((GLOBAL vec *)(to + lane * STRIDE + start), rows[lane]);
        }
    }
}
]])
    end,
  })
end

return lanes
