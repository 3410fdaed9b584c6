local function next_seed(seed) return (seed * 1664525 + 1013904223) & 0xFFFFFFFF end

local function scramble(x)
  x = ((x ~ (x >> 16)) * 2146121005) & 0xFFFFFFFF
  x = ((x ~ (x >> 15)) * 2221713035) & 0xFFFFFFFF
  return x ~ (x >> 16)
end

local seed, total = 1, 0
for _ = 1, 5000000 do
  total = total + (scramble(seed) & 255)
  seed = next_seed(seed)
end
print(total)
