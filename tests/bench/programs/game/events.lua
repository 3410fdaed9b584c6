local handlers = {
  walk = function(n) return n + 1 end,
  run = function(n) return n - 2 end,
  jump = function(n) return n + n + 3 end,
  duck = function(n) return n + 4 end,
  climb = function(n) return n - 5 end,
  swim = function(n) return n + n + 6 end,
  dive = function(n) return n + 7 end,
  fall = function(n) return n - 8 end,
  land = function(n) return n + n + 9 end,
  slide = function(n) return n + 10 end,
  push = function(n) return n - 11 end,
  pull = function(n) return n + n + 12 end,
  lift = function(n) return n + 13 end,
  drop = function(n) return n - 14 end,
  throw = function(n) return n + n + 15 end,
  catch = function(n) return n + 16 end,
  open = function(n) return n - 17 end,
  close = function(n) return n + n + 18 end,
  lock = function(n) return n + 19 end,
  unlock = function(n) return n - 20 end,
  eat = function(n) return n + n + 21 end,
  drink = function(n) return n + 22 end,
  sleep = function(n) return n - 23 end,
  wake = function(n) return n + n + 24 end,
  hide = function(n) return n + 25 end,
  seek = function(n) return n - 26 end,
  call = function(n) return n + n + 27 end,
  wave = function(n) return n + 28 end,
  bow = function(n) return n - 29 end,
  dance = function(n) return n + n + 30 end,
  sing = function(n) return n + 31 end,
  read = function(n) return n - 32 end,
  write = function(n) return n + n + 33 end,
  buy = function(n) return n + 34 end,
  sell = function(n) return n - 35 end,
  trade = function(n) return n + n + 36 end,
  mend = function(n) return n + 37 end,
  ["break"] = function(n) return n - 38 end,
  light = function(n) return n + n + 39 end,
  douse = function(n) return n + 40 end,
  hit = function(n) return n - 41 end,
  block = function(n) return n + n + 42 end,
  parry = function(n) return n + 43 end,
  dodge = function(n) return n - 44 end,
  flee = function(n) return n + n + 45 end,
  chase = function(n) return n + 46 end,
  guard = function(n) return n - 47 end,
  rest = function(n) return n + n + 48 end,
  pray = function(n) return n + 49 end,
  cast = function(n) return n - 50 end,
}

local kinds = {
  "walk", "run", "jump", "duck", "climb", "swim", "dive", "fall", "land", "slide", "push",
  "pull", "lift", "drop", "throw", "catch", "open", "close", "lock", "unlock", "eat", "drink",
  "sleep", "wake", "hide", "seek", "call", "wave", "bow", "dance", "sing", "read", "write",
  "buy", "sell", "trade", "mend", "break", "light", "douse", "hit", "block", "parry", "dodge",
  "flee", "chase", "guard", "rest", "pray", "cast",
}
local events = {}
for i = 0, 999 do events[i + 1] = kinds[i * 37 % 50 + 1] end

local n = 0
for _ = 1, 10000 do
  for i = 1, #events do n = handlers[events[i]](n) % 100003 end
end
print(n)
