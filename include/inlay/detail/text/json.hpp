// Reads JSON, exactly as RFC 8259 has it, from valid UTF-8. Like the reader of Scheme, it keeps its
// own stack and never collects, so it can be run again after the meter has stopped it for memory.
//
// An object becomes an association list with symbols for keys, an array a vector, and null the
// symbol `null`.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "inlay/detail/text/reader.hpp"

namespace inlay::detail {

struct json_limits {
  std::uint64_t depth = 10'000;
  std::uint64_t characters = ~std::uint64_t{0};
};

// What the grammar allows next. scm/built_ins/json_reading.scm knows these by their numbers.
enum class json_place : std::uint8_t {
  top,
  first_element,
  next_element,
  first_key,
  next_key,
  member_value
};

enum class json_event : std::uint8_t {
  array_start,
  array_end,
  object_start,
  object_end,
  key,
  scalar,  // at the top, also the end of a text that has no value
  failed
};

// As `count_characters`, but several times faster, since it trusts `utf8` to be valid.
INLAY_INLINE std::size_t count_valid_characters(std::string_view utf8);

class json_supply : public text_supply {
 public:
  // Offers to forget the first `bytes` of the text. If it does, offsets then count from there.
  virtual bool forget(std::size_t bytes) = 0;
};

class json_reader {
 public:
  // It asks for `more` only when it cannot go on without.
  json_reader(heap& memory, std::string_view text, json_limits limits, json_supply* more = nullptr)
      : memory_(memory), text_(text), limits_(limits), more_(more) {}

  // The next whole value. It is `end_of_file` if there is only white space, and `failure` after an
  // error or if the meter stopped it.
  word read();
  // The same, but it is an error if there is no value, or anything after it but white space.
  word read_document();
  // One event, with the comma or colon before it. `depth` counts the arrays and objects around it.
  json_event next(json_place at, std::uint64_t depth);

  // These two belong to the last event.
  word scalar() const { return scalar_; }
  std::string_view key() const { return characters_; }

  // How many bytes have been used.
  std::size_t offset() const { return offset_; }
  const std::optional<text_error>& error() const { return error_; }

 private:
  static constexpr int no_more = -1;

  int peek() {
    return offset_ < text_.size() || extend() ? static_cast<unsigned char>(text_[offset_])
                                              : no_more;
  }
  bool take(char wanted) {
    const bool found = peek() == wanted;
    if (found) ++offset_;
    return found;
  }
  bool extend();
  int skip_space();
  json_event scan(json_place at, std::uint64_t depth);
  json_event scan_value(int first, std::uint64_t depth);
  bool scan_string();
  bool scan_escape();
  std::optional<char32_t> scan_code_unit();
  bool scan_digits();
  word scan_number();
  word scan_name(std::string_view name, word meaning);
  bool is_short_enough(std::size_t end);
  INLAY_COLD bool fail(std::string message, std::size_t where);
  INLAY_COLD bool expected(std::string_view what);

  heap& memory_;
  std::string_view text_;
  json_limits limits_;
  json_supply* more_;
  std::size_t offset_ = 0;
  std::size_t counted_ = 0;      // how many bytes `is_short_enough` has looked at
  std::size_t continuing_ = 0;   // and how many of them do not start a character
  std::string_view characters_;  // of the last string, in `text_` or `unescaped_`
  std::string unescaped_;
  word scalar_;
  word null_ = absent;
  std::optional<text_error> error_;
};

}  // namespace inlay::detail
