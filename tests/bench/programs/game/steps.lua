local function turn(dx, dy) return -dy, dx end
local function advance(x, y, dx, dy, pace)
  pace = pace or 1
  return (x + dx * pace) % 997, (y + dy * pace) % 991
end

local x, y, dx, dy, total = 0, 0, 1, 0, 0
for i = 0, 5999999 do
  if (x + y + i) % 7 == 0 then dx, dy = turn(dx, dy) end
  if i % 2 == 1 then x, y = advance(x, y, dx, dy, 3) else x, y = advance(x, y, dx, dy) end
  total = total + x + y
end
print(total)
