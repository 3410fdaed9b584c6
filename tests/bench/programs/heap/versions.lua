local function build(depth)
  if depth == 0 then return 1 end
  return { build(depth - 1), build(depth - 1) }
end
local function add(tree, index, amount)
  if type(tree) == "number" then return tree + amount end
  if index % 2 == 0 then return { add(tree[1], index // 2, amount), tree[2] } end
  return { tree[1], add(tree[2], index // 2, amount) }
end
local function sum(tree)
  if type(tree) == "number" then return tree end
  return sum(tree[1]) + sum(tree[2])
end

local tree = build(20)
for i = 0, 299999 do tree = add(tree, i * 7919 % 1048576, i % 5) end
print(sum(tree))
