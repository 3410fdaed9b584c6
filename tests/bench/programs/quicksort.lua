local floor = math.floor

local function quicksort(items, before, low, high)
  if low < high then
    local pivot = items[floor((low + high) / 2)]
    local i, j = low, high
    while i <= j do
      while before(items[i], pivot) do i = i + 1 end
      while before(pivot, items[j]) do j = j - 1 end
      if i <= j then
        items[i], items[j] = items[j], items[i]
        i, j = i + 1, j - 1
      end
    end
    quicksort(items, before, low, j)
    return quicksort(items, before, i, high)
  end
end

local function checksum(size)
  local items, seed, sum = {}, 1, 0
  for i = 1, size do
    items[i] = seed % 1000000
    seed = seed * 16807 % 2147483647
  end
  quicksort(items, function(a, b) return a < b end, 1, size)
  for i = 1, size do sum = (sum * 31 + items[i]) % 1000000007 end
  return sum
end

print(checksum(400000))
