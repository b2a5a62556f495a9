-- A blob carried once round the z axis, which brings it back to where it began.
local cos, sin, exp, pi = math.cos, math.sin, math.exp, math.pi

local function blob(x, y, z, t)
  local dx, dy = x - 0.45 * cos(2 * pi * t), y - 0.45 * sin(2 * pi * t)
  return exp(-(dx * dx + dy * dy + z * z) / 0.25 ^ 2)
end

equation = "advection"
mesh = { box = 6, warp = 0.1, shape = "hybrid" }
order = 4
t_end = 1
velocity = function(x, y) return -2 * pi * y, 2 * pi * x, 0 end
boundaries = { default = { inflow = blob } }
initial = function(x, y, z) return blob(x, y, z, 0) end
exact = blob
output = { every = 0.125 }
