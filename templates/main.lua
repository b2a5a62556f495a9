-- From a module's file name to its source.
local module = require("core.module")

local MAX_ORDER = 8
local TARGETS = { ["lanes.c"] = "cpu", ["lanes.cl"] = "opencl", ["groups.cl"] = "opencl",
  ["groups.cu"] = "cuda" }

---@param name string
---@return string?, string? # the source, or nil and what is wrong with the name
return function(name)
  local equation, shape, order, kernels, form = name:match("^([%w_]+)%-(%a+)%-n(%d+)%-(%a+)%-(.*)$")
  if not equation or not TARGETS[form] then
    return nil, "not a name like acoustic-pyramid-n4-fast-lanes.c; see pyrdg-gen --help"
  end
  order = tonumber(order)
  if order < 1 or order > MAX_ORDER then
    return nil, "the order must be from 1 to " .. MAX_ORDER
  end
  local parts = { "equations." .. equation, "shapes." .. shape, "kernels." .. kernels }
  for position, part in ipairs(parts) do
    local found = package.searchers[1](part)
    if type(found) == "string" then return nil, found end
    parts[position] = require(part)
  end
  local schedule = require("schedules." .. form:match("^%a+"))
  local contents, refusal = parts[3](parts[1], parts[2], order, schedule)
  if not contents then return nil, refusal end
  return module.write(name, contents, schedule, require("targets." .. TARGETS[form]))
end
