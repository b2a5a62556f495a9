-- Finds the barriers that the groups schedule needs: those between two steps that can both run,
-- and that touch the same memory with at least one of them writing.
local list = require("core.list")

local barriers = {}

--- What decides which steps a block runs.
---@class Case
---@field mode string
---@field affine boolean

---@type Case[]
local CASES = list.join(list.map({ "RUNGE_KUTTA", "ADAMS", "PUBLISH", "MASS_INVERSE", "PREPARE" },
  function(mode) return { { mode = mode, affine = true }, { mode = mode, affine = false } } end))

--- A condition that this cannot read may always hold.
---@param condition string
---@param case Case
---@return boolean
local function may_hold(condition, case)
  if condition == "stepping" then return case.mode == "RUNGE_KUTTA" or case.mode == "ADAMS" end
  if condition:find("^!?affine$") then return case.affine == (condition == "affine") end
  local relation, mode = condition:match("^mode ([=!])= ([%u_]+)$")
  return not relation or (case.mode == mode) == (relation == "=")
end

---@param first Routine
---@param second Routine
---@return boolean
local function can_both_run(first, second)
  local conditions = list.join({ first.step.conditions, second.step.conditions })
  return #list.filter(CASES, function(case)
    return #list.filter(conditions, function(condition) return may_hold(condition, case) end)
      == #conditions
  end) > 0
end

---@param places table<Array, Placement>
---@param first Array
---@param second Array
---@return boolean
local function overlap(places, first, second)
  if first.buffer or second.buffer then return first.buffer == second.buffer end
  local a, b = places[first], places[second]
  return a.offset < b.offset + b.size and b.offset < a.offset + a.size
end

---@param places table<Array, Placement>
---@param first Routine
---@param second Routine
---@return boolean
local function conflict(places, first, second)
  for _, a in ipairs(first.arrays) do
    for _, b in ipairs(second.arrays) do
      if (first.changed[a] or second.changed[b]) and overlap(places, a, b) then
        return can_both_run(first, second)
      end
    end
  end
  return false
end

--- The statement that follows each step, by its position; nil where none need.
---@param kernel Kernel
---@return table<integer, string>
function barriers.plan(kernel)
  local places, plan, since_barrier = {}, {}, {}
  for _, placement in ipairs(kernel.memory.scratch) do places[placement.array] = placement end
  for position, routine in ipairs(kernel.routines) do
    for _, earlier in ipairs(since_barrier) do
      if conflict(places, earlier, routine) then
        plan[position - 1], since_barrier = "BARRIER();", {}
        break
      end
    end
    table.insert(since_barrier, routine)
  end
  return plan
end

return barriers
