-- The volume operators that equations are written in, for any shape.
local Program = require("core.program")
local algebra = require("core.algebra")
local array = require("core.array")
local list = require("core.list")
local transpose = require("core.transpose")
local value = require("core.value")

local calculus = {}

---@type Projection
local function whole(vector) return vector end

--- Adds the integrals of v . grad phi, which are minus the weak divergence of v.
---@param element Element
---@param v View its components; with `project`, what multiplies the projected ones
---@param moments View
---@param project Projection?
---@return Program
function calculus.minus_divergence(element, v, moments, project)
  return transpose.program("divergence", function(program)
    element.shape.gradient(element, program, moments, v, project or whole)
  end)
end

--- The same, and the integrals of phi grad u.
---@param element Element
---@param u View
---@param u_moments View
---@param v View
---@param v_moments View
---@return Program
function calculus.gradient_and_minus_divergence(element, u, u_moments, v, v_moments)
  local program = Program.new()
  element.shape.gradient(element, program, u, u_moments, whole)
  local divergence = calculus.minus_divergence(element, v, v_moments)
  if element.shape.independent_steps then return transpose.pair_up(program, divergence) end
  program:append(divergence)
  return program
end

---@class Branch
---@field factor integer its polynomial on this axis
---@field [integer] Branch|integer the next axis's branches; in the last axis, a function

--- The basis as a tree: functions by their polynomial in a, then in b.
---@param basis table
---@return Branch[]
local function factor_tree(basis)
  local tree, known = {}, {}
  for node, in_a in ipairs(basis[1].factor_of) do
    local in_b = basis[2].factor_of[node]
    known[in_a] = known[in_a] or { branch = { factor = in_a } }
    list.include(tree, known[in_a].branch)
    known[in_a][in_b] = known[in_a][in_b] or { factor = in_b }
    list.include(known[in_a].branch, known[in_a][in_b])
    table.insert(known[in_a][in_b], node)
  end
  return tree
end

---@param values Matrix
---@param factors integer[]
---@return Matrix
local function columns_of(values, factors)
  return list.map(values, function(row)
    return list.map(factors, function(factor) return row[factor] end)
  end)
end

--- Evaluates `copies` fields at the points of the velocity rule, one axis at a time.
---@param element Element
---@param program Program
---@param u View
---@param copies integer
---@param deliver fun(task: Task, copy: Index, point: Index, value: Value)
local function to_points(element, program, u, copies, deliver)
  local basis, n, tree = element.basis, element.order + 1, factor_tree(element.basis)
  local lines = array.scratch("lines", copies * #list.join(tree) * n)
  local planes = array.scratch("planes", copies * #tree * n * n)
  local in_c = program:step("points_in_c", "To the quadrature points in c.")
  local in_b = program:step("points_in_b", "To the quadrature points in b.")
  local line = 0
  for number, branch in ipairs(tree) do
    in_b:each({ { "copy", copies }, { "layer", n } }, function(task, copy, k)
      local start = lines:from((line * copies + copy) * n + k)
      local input = task:load_line(start, #branch, copies * n, "u")
      task:add_line(planes:from((((number - 1) * copies + copy) * n + k) * n), 1,
        algebra.apply(columns_of(basis[2].values, list.column(branch, "factor")), input, "at"))
    end)
    for _, nodes in ipairs(branch) do
      in_c:each({ { "copy", copies } }, function(task, copy)
        local input = algebra.vector(list.map(nodes, function(node)
          return task:load(u, copy * element.nodes + node - 1)
        end)):named("u")
        local factors = list.map(nodes, function(node) return basis[3].factor_of[node] end)
        task:add_line(lines:from((line * copies + copy) * n), 1,
          algebra.apply(columns_of(basis[3].values, factors), input, "at"))
      end)
      line = line + 1
    end
  end
  local in_a = program:step("points_in_a", "To the quadrature points in a.")
  in_a:each({ { "copy", copies }, { "row", n * n } }, function(task, copy, row)
    local input = task:load_line(planes:from(copy * n * n + row), #tree, copies * n * n, "u")
    local matrix = columns_of(basis[1].values, list.column(tree, "factor"))
    for i, result in ipairs(algebra.apply(matrix, input, "at")) do
      deliver(task, copy, row * n + i - 1, result)
    end
  end)
end

--- Sets `products` to the L2 projections of u times each of `count` coefficients.
---@param element Element
---@param u View
---@param weighted View [coefficient][point of the velocity rule], times weight and determinant
---@param count integer
---@param products View
---@return Program
function calculus.multiply(element, u, weighted, count, products)
  local n, program = element.order + 1, Program.new()
  local samples = array.scratch("samples", n * n * n)
  to_points(element, program, u, 1, function(task, _, point, sample)
    task:add(samples, point, sample)
  end)
  program:append(transpose.program("moments", function(forward)
    to_points(element, forward, products, count, function(task, copy, point, sample)
      task:add(samples, point, value.load(weighted, copy * n * n * n + point) * sample)
    end)
  end))
  element.shape.mass_inverse(element, program, products, count)
  return program
end

return calculus
