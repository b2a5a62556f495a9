-- The paper's matrices on the reference pyramid. Each has a column per semi-nodal function.
local list = require("core.list")

local matrices = {}

--- The basis at one point, given its polynomials there on each axis.
---@param basis table see operators.basis
---@param factors number[][]
---@return number[]
local function row_of(basis, factors)
  return list.map(basis[1].factor_of, function(in_a, node)
    local in_b, in_c = basis[2].factor_of[node], basis[3].factor_of[node]
    return factors[1][in_a] * factors[2][in_b] * factors[3][in_c]
  end)
end

--- V, at the (N + 1)^3 cubature points; or the derivative along one axis there.
---@param element Element
---@param differentiated integer?
---@return Matrix
function matrices.volume(element, differentiated)
  local n = element.order + 1
  return list.build(n * n * n, function(point)
    local place = { point % n, point // n % n, point // (n * n) }
    return row_of(element.basis, list.map(place, function(i, axis)
      return element.basis[axis][axis == differentiated and "slopes" or "values"][i + 1]
    end))
  end)
end

--- The three derivative matrices, one above another.
---@param element Element
---@return Matrix
function matrices.derivatives(element)
  return list.join(list.build(3, function(axis) return matrices.volume(element, axis + 1) end))
end

---@param left number[]
---@param right number[]
---@return number
local function dot(left, right)
  local sum = 0
  for i, entry in ipairs(left) do sum = sum + entry * right[i] end
  return sum
end

--- The basis at the points of a side of the cube, [v][u].
---@param element Element
---@param side integer
---@param v_points number[]
---@return Matrix
local function on_side(element, side, v_points)
  local n = element.order + 1
  return list.build(n * n, function(point)
    local cube = { element.line.points[point % n + 1], v_points[point // n + 1] }
    table.insert(cube, side // 2 + 1, side % 2 == 1 and 1 or -1)
    return row_of(element.basis, list.map(cube, function(x, axis)
      local chebyshev = { 1, x }
      for j = 3, n do chebyshev[j] = 2 * x * chebyshev[j - 1] - chebyshev[j - 2] end
      return list.map(element.basis[axis].chebyshev, function(factor)
        return dot(factor, chebyshev)
      end)
    end))
  end)
end

--- Vf, face after face: to the symmetric basis on the triangles, and to the base's Gauss points.
---@param element Element
---@return Matrix
function matrices.faces(element)
  local projection = element.triangle:projection()
  return list.join(list.map(element.faces.list, function(face)
    if face[3] ~= face[4] then return on_side(element, face.side, element.line.points) end
    local columns = list.transpose(on_side(element, face.side, element.triangle.v_points))
    return list.map(projection, function(weights)
      return list.map(columns, function(column) return dot(weights, column) end)
    end)
  end))
end

return matrices
