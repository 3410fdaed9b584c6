local byte, min = string.byte, math.min

local function random_word(size, seed)
  local letters = {}
  for i = 1, size do
    letters[i] = string.char(97 + seed % 5)
    seed = seed * 16807 % 2147483647
  end
  return table.concat(letters)
end

local function edit_distance(a, b)
  local width, row = #b, {}
  for j = 1, width do row[j] = j end
  for i = 1, #a do
    local letter, diagonal, left = byte(a, i), i - 1, i
    for j = 1, width do
      local above = row[j]
      left = letter == byte(b, j) and diagonal or 1 + min(diagonal, above, left)
      row[j], diagonal = left, above
    end
  end
  return row[width]
end

local words, total = {}, 0
for n = 1, 14 do words[n] = random_word(150 + n, n * 7919) end
for _, a in ipairs(words) do
  for _, b in ipairs(words) do total = total + edit_distance(a, b) end
end
print(total)
