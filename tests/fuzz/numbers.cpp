// Any text is a number or is not, and a number reads back from its printed form as itself.
#include "inlay/detail/number/notation.hpp"
#include "target.hpp"

const std::string_view alphabet = "00112599..ee+-+-/#i@xf";

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace inlay::detail;
  const std::string_view text = fuzz::text_of(data, size);
  heap memory;
  memory.set_memory_limit(1 << 20);
  for (const int radix : {10, 2, 16, 2 + static_cast<int>(size % (largest_radix - 1))}) {
    memory.restart_meter(20'000);
    const word number = parse_number(memory, text, radix);
    std::string printed;
    if (number == false_word || number == failure || !print_number(memory, number, printed))
      continue;
    const word again = parse_number(memory, printed);
    fuzz::require(again != false_word, "a printed number is a number", printed);
    std::string reprinted;
    if (again == failure || !print_number(memory, again, reprinted)) continue;
    fuzz::require(printed == reprinted, "a number reads back as itself", printed + " " + reprinted);
  }
  return 0;
}
