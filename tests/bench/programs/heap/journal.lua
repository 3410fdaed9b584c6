local function score_of(id)
  local rolls, score = {}, 0
  for n = 0, 7 do rolls[n + 1] = { n, id * (n + 3) % 11 } end
  for i = 1, #rolls do score = score + rolls[i][1] * rolls[i][2] end
  return score
end

local journal
for id = 0, 999999 do journal = { id = id, score = score_of(id), earlier = journal } end
local total = 0
while journal do total, journal = total + journal.score, journal.earlier end
print(total)
