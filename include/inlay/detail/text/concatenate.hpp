// Builds a message from words and numbers. One function does the work for every caller, whereas a
// chain of + on strings compiles to some hundreds of bytes wherever it stands.
#pragma once

#include <concepts>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>

#include "inlay/detail/config.hpp"

namespace inlay::detail {

// Some text, which must outlive this, or a number to write in decimal.
class text_piece {
 public:
  // NOLINTBEGIN(google-explicit-constructor): a list of pieces should read as the message does
  text_piece(std::string_view text) : text_(text) {}
  text_piece(const char* text) : text_(text) {}
  text_piece(const std::string& text) : text_(text) {}
  template <std::unsigned_integral Number>
  text_piece(Number number) : number_(number), is_number_(true) {}
  // NOLINTEND(google-explicit-constructor)

  void append_to(std::string& out) const {
    if (is_number_) out += std::to_string(number_);
    out += text_;
  }

 private:
  std::string_view text_;
  std::uint64_t number_ = 0;
  bool is_number_ = false;
};

INLAY_NEVER_INLINE inline std::string concatenate(std::initializer_list<text_piece> pieces) {
  std::string whole;
  for (const text_piece& each : pieces) each.append_to(whole);
  return whole;
}

}  // namespace inlay::detail
