local function add(a, b) return { x = a.x + b.x, y = a.y + b.y } end
local function scale(a, factor) return { x = a.x * factor, y = a.y * factor } end

local function count_bounces(ticks)
  local gravity, tick = { x = 0.0, y = -9.75 }, 0.015625
  local place, speed, bounces = { x = 0.0, y = 2.0 }, { x = 1.0, y = 0.0 }, 0
  for _ = 1, ticks do
    if place.y < 0.0 then
      place, speed = { x = place.x, y = 0.0 }, { x = speed.x, y = 3.0 + bounces % 5 }
      bounces = bounces + 1
    else
      place, speed = add(place, scale(speed, tick)), add(speed, scale(gravity, tick))
    end
  end
  return bounces
end

print(count_bounces(800000))
