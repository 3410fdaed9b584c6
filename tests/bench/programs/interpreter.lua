local function run(node, scope)
  local kind = type(node)
  if kind == "number" then return node end
  if kind == "string" then
    while scope.name ~= node do scope = scope.outer end
    return scope.value
  end
  local head = node[1]
  if head == "add" then return run(node[2], scope) + run(node[3], scope)
  elseif head == "subtract" then return run(node[2], scope) - run(node[3], scope)
  elseif head == "less" then return run(node[2], scope) < run(node[3], scope)
  elseif head == "branch" then return run(run(node[2], scope) and node[3] or node[4], scope)
  elseif head == "function" then return { definition = node, scope = scope }
  elseif head == "call" then
    local callee = run(node[2], scope)
    local definition, argument = callee.definition, run(node[3], scope)
    local own = { name = definition[2], value = callee, outer = callee.scope }
    return run(definition[4], { name = definition[3], value = argument, outer = own })
  end
end

local program =
  { "call", { "function", "ways", "n",
              { "branch", { "less", "n", 3 },
                          "n",
                          { "add", { "call", "ways", { "subtract", "n", 1 } },
                                   { "call", "ways", { "subtract", "n", 2 } } } } },
            27 }

print(run(program, nil))
