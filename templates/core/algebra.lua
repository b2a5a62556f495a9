-- Vectors of values, and their products with constant matrices.
local list = require("core.list")
local value = require("core.value")

local algebra = {}

---@alias Matrix number[][]

---@class Vector: { [integer]: Value }
local Vector = {}
Vector.__index = Vector

---@param scalars Scalar[]
---@return Vector
function algebra.vector(scalars) return setmetatable(list.map(scalars, value.of), Vector) end

---@param count integer
---@param make fun(index: integer): Scalar counts from 0
---@return Vector
function algebra.build(count, make) return algebra.vector(list.build(count, make)) end

---@param change fun(entry: Value, position: integer): Scalar
---@return Vector
function Vector:map(change) return algebra.vector(list.map(self, change)) end

---@type fun(left: Vector, right: Vector): Vector
function Vector.__add(left, right) return left:map(function(x, i) return x + right[i] end) end
---@type fun(left: Vector, right: Vector): Vector
function Vector.__sub(left, right) return left:map(function(x, i) return x - right[i] end) end

---@param scalar Scalar
---@return Vector
function Vector:times(scalar) return self:map(function(x) return scalar * x end) end

---@param other Vector
---@return Value
function Vector:dot(other) return value.sum(self:map(function(x, i) return x * other[i] end)) end

---@param other Vector
---@return Vector
function Vector:cross(other)
  return algebra.build(3, function(i)
    local j, k = (i + 1) % 3 + 1, (i + 2) % 3 + 1
    return self[j] * other[k] - self[k] * other[j]
  end)
end

---@param name string
---@param position integer
---@return string
local function numbered(name, position)
  return (name:find("%d$") and name .. "_" or name) .. position - 1
end

--- Names the entries name0, name1 and so on.
---@param name string
---@return Vector
function Vector:named(name)
  return self:map(function(x, i) return x:named(numbered(name, i)) end)
end

--- Names the entries of a vector in space name_x, name_y and name_z.
---@param name string
---@return Vector
function Vector:spatial(name)
  if #self == 1 then return self:map(function(x) return x:named(name) end) end
  return self:map(function(x, i) return x:named(name .. "_" .. ("xyz"):sub(i, i)) end)
end

---@param left number
---@param right number
---@return boolean
local function same_size(left, right)
  return math.abs(math.abs(left) - math.abs(right)) <= 1e-13 * math.abs(left)
end

--- Splits a row into the entries that `other` shares and those that it negates.
---@param row number[]
---@param other number[]
---@return number[]?, number[]? # only if the rows differ just in signs, and it is a gain
local function split_by_sign(row, other)
  local even, odd, entries = {}, {}, 0
  for column, entry in ipairs(row) do
    if not same_size(entry, other[column]) then return nil, nil end
    local shared = entry * other[column] > 0
    even[column], odd[column] = shared and entry or 0, shared and 0 or entry
    entries = entries + (entry ~= 0 and 1 or 0)
  end
  if entries > 2 then return even, odd end
  return nil, nil
end

--- A row's product with its first entry taken out as a factor, which the sum that uses it absorbs.
---@param row number[]
---@param input Vector
---@param name string
---@return Value
local function factored_dot(row, input, name)
  local product = input:dot(row)
  for _, term in ipairs(product.terms) do
    if math.abs(term.scale) == 1 then return product:named(name) end
  end
  if #product.terms < 2 then return product end
  local leading = product.terms[1].scale
  return leading * (product / leading):named(name)
end

--- The product. Two rows that differ only in signs share their even and odd parts.
---@param matrix Matrix
---@param input Vector
---@param name string
---@return Vector
function algebra.apply(matrix, input, name)
  assert(#matrix[1] == #input, "the matrix does not fit the vector")
  local product = {}
  for row = 1, #matrix do
    for mirror = #matrix, row + 1, -1 do
      if product[row] then break end
      local even, odd = split_by_sign(matrix[row], matrix[mirror])
      if even and not product[mirror] then
        even, odd = input:dot(even):named("even"), factored_dot(odd, input, "odd")
        product[row], product[mirror] = even + odd, even - odd
      end
    end
    product[row] = product[row] or factored_dot(matrix[row], input, numbered(name, row))
  end
  return algebra.vector(product):named(name)
end

--- The same for values at symmetric points, which it first folds into sums and differences.
---@param matrix Matrix
---@param input Vector
---@param name string
---@return Vector
function algebra.apply_folded(matrix, input, name)
  local count = #input
  if count < 3 then return algebra.apply(matrix, input, name) end
  local folded = input:map(function(x, i)
    local mirror = count + 1 - i
    if i < mirror then return (x + input[mirror]):named("sum") end
    return i == mirror and x or (x - input[mirror]):named("difference")
  end)
  return algebra.apply(list.map(matrix, function(row)
    return list.map(row, function(entry, i)
      local mirror = count + 1 - i
      if i == mirror then return entry end
      local other = i < mirror and row[mirror] or -row[mirror]
      return entry * other < 0 and same_size(entry, other) and 0 or (entry + other) / 2
    end)
  end), folded, name)
end

---@param matrix Matrix
---@param scale number
---@return Matrix
function algebra.scale(matrix, scale)
  return algebra.scale_rows(matrix, list.map(matrix, function() return scale end))
end

---@param matrix Matrix
---@param scales number[] one per row
---@return Matrix
function algebra.scale_rows(matrix, scales)
  return list.map(matrix, function(row, i)
    return list.map(row, function(entry) return entry * scales[i] end)
  end)
end

return algebra
