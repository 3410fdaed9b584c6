local function validate(amount)
  if amount % 3 == 0 then error({ amount = amount }) end
  return amount
end

local function price(order) return 1 + validate(order % 1000) end

local function settle(orders)
  local total = 0
  for order = 0, orders - 1 do
    local succeeded, result = pcall(price, order)
    if succeeded then
      total = total + result
    elseif type(result) == "table" then
      total = total - result.amount
    else
      error(result)
    end
  end
  return total
end

print(settle(3000000))
