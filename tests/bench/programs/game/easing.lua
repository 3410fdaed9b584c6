local abs, floor, max, min, sin = math.abs, math.floor, math.max, math.min, math.sin
local function clamp(x, low, high) return max(low, min(x, high)) end
local function lerp(a, b, t) return a + (b - a) * t end
local function fraction(x) return x - floor(x) end
local function bounce(t) return abs(sin(t * 3.0)) end

local t, total = 0.0, 0.0
for _ = 1, 3000000 do
  total = total + lerp(2.0, 9.0, clamp(bounce(t) - fraction(t), 0.0, 0.5))
  t = t + 0.001
end
print(floor(total))
