// Any bytes are read or refused, and what `write` makes of the data reads back as equal data.
#include "inlay/detail/text/reader.hpp"

#include "inlay/detail/library/equality.hpp"
#include "inlay/detail/text/decoding.hpp"
#include "inlay/detail/text/printer.hpp"
#include "target.hpp"

const std::string_view alphabet = "((()))[]  \n###\\\"\"||;'`,@.=01ux8aeft!\xce\xbb";

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace inlay::detail;
  const decoded_text decoded = decode_text(fuzz::text_of(data, size));
  if (decoded.error) return 0;
  heap memory;
  memory.set_memory_limit(4 << 20);
  memory.restart_meter(100'000);
  const read_result read =
      read_source(memory, memory.make_source("input", decoded.text), size % 2 == 0);
  if (read.error) {
    fuzz::require(read.error->offset <= decoded.text.size(), "an error is in its text",
                  decoded.text);
    return 0;
  }
  std::string written;
  if (read.forms == failure || !print(memory, read.forms, print_style::write_shared, written)) {
    return 0;
  }
  const datum_result again = read_datum(memory, written, false);
  fuzz::require(!again.error, "what is written can be read", written);
  if (again.datum == failure) return 0;
  fuzz::require(equal(memory, read.forms, again.datum).value_or(true),
                "what is written reads back as equal data", written);
  return 0;
}
