local function split(text, pattern)
  local pieces, count = {}, 0
  for piece in text:gmatch(pattern) do
    count = count + 1
    pieces[count] = piece
  end
  return pieces
end

local lines = {}
for i = 0, 1999 do lines[#lines + 1] = ("%d,orc-%d,%d,north gate"):format(i, i % 97, i * 7) end
local rows = table.concat(lines, "\n")

local total = 0
for _ = 1, 200 do
  for _, line in ipairs(split(rows, "[^\n]+")) do total = total + #split(line, "[^,]+") end
  total = total + #split(rows, "%S+")
end
print(total)
