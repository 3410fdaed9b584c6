// Runs a fuzz target without libFuzzer, on inputs that follow from their seeds.
//
//   fuzz_NAME COUNT [FIRST_SEED]
#include <random>
#include <vector>

#include "target.hpp"

int main(int count, char** arguments) {
  const unsigned long runs = count > 1 ? std::strtoul(arguments[1], nullptr, 10) : 1;
  const unsigned long first = count > 2 ? std::strtoul(arguments[2], nullptr, 10) : 0;
  for (unsigned long seed = first; seed < first + runs; ++seed) {
    fuzz::show("; seed " + std::to_string(seed));
    std::mt19937 random(static_cast<std::uint32_t>(seed));
    std::vector<std::uint8_t> input(random() % (alphabet.empty() ? 400 : 16));
    for (std::uint8_t& byte : input) {
      byte = alphabet.empty() ? static_cast<std::uint8_t>(random())
                              : static_cast<std::uint8_t>(alphabet[random() % alphabet.size()]);
    }
    LLVMFuzzerTestOneInput(input.data(), input.size());
  }
  std::puts("1 passed, 0 failed");
}
