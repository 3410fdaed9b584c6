local function make_entity(id)
  local e = { x = id, speed = 1 + id % 3, hp = 100 }
  if id % 2 == 1 then e.armour = 2 end
  return e
end

local function update(e)
  e.x = (e.x + e.speed) % 1000
  if e.x < 100 then
    e.hp = e.hp - (5 - (e.armour or 0))
    e.hits = (e.hits or 0) + 1
  end
  if e.hp <= 0 then e.hp = 100 end
end

local entities = {}
for id = 0, 999 do entities[id + 1] = make_entity(id) end
for _ = 1, 6000 do
  for i = 1, #entities do update(entities[i]) end
end
local total = 0
for _, e in ipairs(entities) do total = total + e.hp + (e.hits or 0) end
print(total)
