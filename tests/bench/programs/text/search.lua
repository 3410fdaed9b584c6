local find = string.find

local lines = {}
for i = 0, 1999 do lines[#lines + 1] = ("the orc %d takes the north road to the tower"):format(i) end
local text = table.concat(lines, "\n")

local function occurrences(word)
  local from, count = 1, 0
  while true do
    local _, last = find(text, word, from, true)
    if not last then return count end
    from, count = last + 1, count + 1
  end
end

local total = 0
for _ = 1, 400 do
  total = total + occurrences("the") + occurrences("orc 1999") + occurrences("troll")
  for _, line in ipairs(lines) do
    if find(line, "7 takes", 1, true) then total = total + 1 end
  end
end
print(total)
