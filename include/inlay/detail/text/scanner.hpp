// The scanner cuts a text into tokens, and makes the value of each token that is a whole datum,
// such as a number or a string.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "inlay/detail/text/reader.hpp"

namespace inlay::detail {

enum class token_kind : std::uint8_t {
  atom,  // its value is the datum
  open_list,
  open_vector,
  open_numbers,  // such as #u8( or #f32(; its value is the number of the element_type
  close,
  dot,
  abbreviation,  // such as ' or `; its value is the symbol, such as `quote`
  datum_comment,
  label,      // #1=, whose value is the number
  reference,  // #1#, likewise
  end,
  failed,  // there is an error, or else the meter has stopped
};

struct token {
  token_kind kind;
  word value = unspecified;
};

class scanner {
 public:
  scanner(heap& memory, std::string_view text, bool fold_case, text_supply* more)
      : memory_(memory), text_(text), more_(more), folding_(fold_case), folded_(fold_case) {}

  token next();

  std::string_view text() const { return text_; }
  // Where the last token starts and ends.
  std::size_t start() const { return start_; }
  std::size_t offset() const { return offset_; }
  std::string_view spelling() const { return text_.substr(start_, offset_ - start_); }
  // The spelling, cut short enough for a message.
  INLAY_COLD std::string brief_spelling() const;

  bool folding() const { return folding_; }
  bool ever_folded() const { return folded_; }

  INLAY_COLD token fail(std::string message, std::size_t where);
  INLAY_COLD token fail_unfinished(std::string message, std::size_t where);
  const std::optional<text_error>& error() const { return error_; }

 private:
  bool available() { return offset_ < text_.size() || extend(); }
  bool extend();
  bool take(char wanted);
  void take_constituents();
  void skip_line();

  // These return nothing for what counts as a comment.
  std::optional<token> scan_sharp();
  std::optional<token> scan_block_comment();
  INLAY_COLD std::optional<token> scan_directive();

  token scan_name_or_number();
  token scan_character();
  token scan_label();
  token scan_sharp_name();
  token scan_quoted(char quote);
  bool scan_escape();
  bool scan_line_continuation();
  token make_quoted(char quote, std::string_view content);
  token make_symbol(std::string_view name);
  token abbreviation(std::string_view name);
  INLAY_COLD token unexpected(char32_t code);
  INLAY_COLD token unclosed(char quote);

  heap& memory_;
  std::string_view text_;
  text_supply* more_;
  std::size_t start_ = 0;
  std::size_t offset_ = 0;
  bool folding_;
  bool folded_;
  std::string unescaped_;
  // The first typographic quote in a string that may have been meant to close it.
  std::optional<std::size_t> stray_quote_;
  std::optional<text_error> error_;
};

}  // namespace inlay::detail
