local lines = {}
for i = 0, 1999 do lines[#lines + 1] = ("the orc %d takes the north road to the tower"):format(i) end
local text = table.concat(lines, "\n")

local total = 0
for _ = 1, 150 do
  total = total + #text:gsub("the", "a")
  for _, line in ipairs(lines) do total = total + #line:gsub("orc", "goblin") end
end
print(total)
