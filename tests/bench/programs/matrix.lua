local function make_matrix(size, entry)
  local rows = {}
  for i = 1, size do
    local row = {}
    for j = 1, size do row[j] = entry(i, j) end
    rows[i] = row
  end
  return rows
end

local function multiply(a, b, size)
  return make_matrix(size, function(i, j)
    local row, sum = a[i], 0.0
    for k = 1, size do sum = sum + row[k] * b[k][j] end
    return sum
  end)
end

local function trace_of_power(size, power)
  local base = make_matrix(size, function(i, j)
    return ((i - 1) * 7 + (j - 1) * (j - 1)) % 13 / 256.0
  end)
  local product, sum = base, 0.0
  for _ = 2, power do product = multiply(product, base, size) end
  for i = 1, size do sum = sum + product[i][i] end
  return sum
end

print(math.floor(trace_of_power(160, 7)))
