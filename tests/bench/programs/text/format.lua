local format = string.format

local total = 0
for i = 0, 499999 do
  total = total + #format("%s has %d gold", "Grub", i)
      + #format("%8.2f, %.3f at %x", i / 7, i * 0.001, i)
end
print(total)
