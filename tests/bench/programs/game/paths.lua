local width = 100
local function is_wall(cell) return cell * 7 % 23 == 0 end

local function neighbours(cell)
  local x, found = cell % width, {}
  if x > 0 then found[#found + 1] = cell - 1 end
  if x < width - 1 then found[#found + 1] = cell + 1 end
  if cell >= width then found[#found + 1] = cell - width end
  if cell < width * (width - 1) then found[#found + 1] = cell + width end
  return found
end

local function total_distance(start)
  local distances, edge, distance, total = { [start] = 0 }, { start }, 1, 0
  while #edge > 0 do
    local next_edge = {}
    for _, cell in ipairs(edge) do
      for _, near in ipairs(neighbours(cell)) do
        if not (is_wall(near) or distances[near]) then
          distances[near] = distance
          next_edge[#next_edge + 1] = near
        end
      end
    end
    edge, total, distance = next_edge, total + distance * #next_edge, distance + 1
  end
  return total
end

local sum = 0
for i = 0, 79 do sum = sum + total_distance(1 + i * 101) end
print(sum)
