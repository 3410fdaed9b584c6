#pragma once

#include <charconv>
#include <utility>

#include "inlay/detail/number/notation.hpp"
#include "inlay/detail/number/numeric_vector.hpp"
#include "inlay/detail/text/lexical.hpp"
#include "inlay/detail/text/scanner.hpp"
#include "inlay/detail/text/strings.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail {

namespace lexical {

// The whole of `digits` as a number, if it is one that fits.
inline std::optional<std::uint32_t> small_number(std::string_view digits, int radix) {
  std::uint32_t number = 0;
  const char* end = digits.data() + digits.size();
  const std::from_chars_result parsed = std::from_chars(digits.data(), end, number, radix);
  return parsed.ec == std::errc{} && parsed.ptr == end ? std::optional(number) : std::nullopt;
}

inline std::optional<char32_t> character_numbered(std::string_view digits) {
  const std::optional<std::uint32_t> code = small_number(digits, 16);
  return code && is_scalar_value(*code) ? std::optional<char32_t>(*code) : std::nullopt;
}

INLAY_COLD inline std::string typographic_complaint(char32_t code) {
  std::string message = "found the typographic quote ";
  append_utf8(message, code);
  const bool single = code >= 0x2018 && code <= 0x201B;
  return message + "; use straight quotes, as in " + (single ? "'name" : "\"text\"");
}

// The offset of a closing typographic quote that has no opening one before it.
inline std::optional<std::size_t> find_stray_quote(std::string_view content) {
  const std::size_t closing = content.find("\xE2\x80\x9D");
  if (closing == std::string_view::npos || content.find("\xE2\x80\x9C") < closing) return {};
  return closing;
}

}  // namespace lexical

INLAY_INLINE token scanner::next() {
  while (true) {
    start_ = offset_;
    if (!available()) return {token_kind::end};
    switch (text_[offset_++]) {
      case ' ':
      case '\n':
        while (offset_ < text_.size() && text_[offset_] == ' ') ++offset_;
        continue;
      case ';': skip_line(); continue;
      case '(':
      case '[': return {token_kind::open_list};
      case ')':
      case ']': return {token_kind::close};
      case '"': return scan_quoted('"');
      case '|': return scan_quoted('|');
      case '\'': return abbreviation("quote");
      case '`': return abbreviation("quasiquote");
      case ',': return abbreviation(take('@') ? "unquote-splicing" : "unquote");
      case '#':
        if (const std::optional<token> found = scan_sharp()) return *found;
        continue;
      default: break;
    }
    const decoded_character first = decode_utf8(text_, start_);
    offset_ = start_ + first.length;
    if (lexical::is_constituent(first.code)) return scan_name_or_number();
    if (!lexical::is_blank(first.code)) return unexpected(first.code);
  }
}

INLAY_INLINE std::string scanner::brief_spelling() const {
  const std::size_t kept = skip_characters(spelling(), 40);
  return std::string(spelling().substr(0, kept)) + (kept < spelling().size() ? "..." : "");
}

INLAY_INLINE token scanner::fail(std::string message, std::size_t where) {
  error_ = text_error{std::move(message), static_cast<std::uint32_t>(where)};
  return {token_kind::failed};
}

INLAY_INLINE token scanner::fail_unfinished(std::string message, std::size_t where) {
  error_ = text_error{std::move(message), static_cast<std::uint32_t>(where), true};
  return {token_kind::failed};
}

INLAY_INLINE bool scanner::extend() {
  if (more_ != nullptr) text_ = more_->extended();
  if (offset_ < text_.size()) return true;
  // A terminal would wait if it were asked again.
  more_ = nullptr;
  return false;
}

INLAY_INLINE bool scanner::take(char wanted) {
  if (!available() || text_[offset_] != wanted) return false;
  ++offset_;
  return true;
}

INLAY_INLINE void scanner::take_constituents() {
  while (true) {
    std::size_t end = offset_;
    while (end < text_.size() &&
           lexical::plain_constituents[static_cast<unsigned char>(text_[end])]) {
      ++end;
    }
    offset_ = end;
    if (!available()) return;
    const decoded_character following = decode_utf8(text_, offset_);
    if (!lexical::is_constituent(following.code)) return;
    offset_ += following.length;
  }
}

INLAY_INLINE void scanner::skip_line() {
  while (available() && text_[offset_] != '\n' && text_[offset_] != '\r') ++offset_;
}

INLAY_INLINE std::optional<token> scanner::scan_sharp() {
  if (take('(')) return token{token_kind::open_vector};
  if (take(';')) return token{token_kind::datum_comment};
  if (take('\\')) return scan_character();
  if (take('|')) return scan_block_comment();
  if (take('!')) return scan_directive();
  return available() && lexical::is_digit(text_[offset_]) ? scan_label() : scan_sharp_name();
}

INLAY_INLINE std::optional<token> scanner::scan_block_comment() {
  for (std::size_t depth = 1; depth > 0;) {
    if (!available()) return fail_unfinished("unclosed comment: expected |# to end it", start_);
    const char each = text_[offset_++];
    if (each == '|' && take('#')) --depth;
    if (each == '#' && take('|')) ++depth;
  }
  return std::nullopt;
}

INLAY_INLINE std::optional<token> scanner::scan_directive() {
  if (take('/') || take(' ')) {
    skip_line();
    return std::nullopt;
  }
  take_constituents();
  const std::string name = fold_utf8(brief_spelling());
  if (name != "#!fold-case" && name != "#!no-fold-case") {
    return fail("expected #!fold-case or #!no-fold-case, got " + brief_spelling(), start_);
  }
  folding_ = name == "#!fold-case";
  folded_ = folded_ || folding_;
  return std::nullopt;
}

INLAY_INLINE token scanner::scan_name_or_number() {
  take_constituents();
  const std::string_view name = spelling();
  if (name == ".") return {token_kind::dot};
  const bool signed_or_point = name[0] == '+' || name[0] == '-' || name[0] == '.';
  if (lexical::is_digit(name[0]) || (signed_or_point && name.size() > 1)) {
    const word number = parse_number(memory_, name);
    if (number == failure) return {token_kind::failed};
    if (number != false_word) return {token_kind::atom, number};
  }
  return folding_ ? make_symbol(fold_utf8(name)) : make_symbol(name);
}

INLAY_INLINE token scanner::scan_character() {
  if (!available()) return fail_unfinished("expected a character after #\\", start_);
  const decoded_character first = decode_utf8(text_, offset_);
  offset_ += first.length;
  if (lexical::is_constituent(first.code)) take_constituents();
  const std::string_view written = spelling().substr(2);
  if (written.size() == first.length) return {token_kind::atom, word::character(first.code)};

  const std::string name = folding_ ? fold_utf8(written) : std::string(written);
  for (const lexical::named_character& each : lexical::character_names) {
    if (each.name == name) return {token_kind::atom, word::character(each.code)};
  }
  if (first.code == 'x' || first.code == 'X') {
    if (const std::optional<char32_t> code = lexical::character_numbered(written.substr(1))) {
      return {token_kind::atom, word::character(*code)};
    }
  }
  return fail(R"(expected a character such as #\a, #\space or #\x3bb, got )" + brief_spelling(),
              start_);
}

INLAY_INLINE token scanner::scan_label() {
  while (available() && lexical::is_digit(text_[offset_])) ++offset_;
  const std::optional<std::uint32_t> number = lexical::small_number(spelling().substr(1), 10);
  if (number && take('=')) return {token_kind::label, word::fixnum(*number)};
  if (number && take('#')) return {token_kind::reference, word::fixnum(*number)};
  take_constituents();
  return fail("expected a datum label such as #1= or #1#, got " + brief_spelling(), start_);
}

INLAY_INLINE token scanner::scan_sharp_name() {
  take_constituents();
  std::string name(spelling().substr(1, sizeof "false"));
  for (char& each : name) each = ascii_in_case(letter_case::lower, each);
  if (name == "t" || name == "true") return {token_kind::atom, true_word};
  if (name == "f" || name == "false") return {token_kind::atom, false_word};
  for (std::size_t index = 0; index < element_formats.size(); ++index) {
    if (name == element_formats[index].tag && take('('))
      return {token_kind::open_numbers, word::fixnum(index)};
  }
  if (name.find_first_of("bodxei") != 0) return fail("unknown syntax " + brief_spelling(), start_);

  const word number = parse_number(memory_, spelling());
  if (number == failure) return {token_kind::failed};
  if (number == false_word) return fail("expected a number, got " + brief_spelling(), start_);
  return {token_kind::atom, number};
}

INLAY_INLINE token scanner::scan_quoted(char quote) {
  unescaped_.clear();
  std::size_t copied = offset_;
  bool escaped = false;
  while (available()) {
    const char each = text_[offset_++];
    if (each != quote && each != '\\' && each != '\r') continue;
    const std::string_view plain = text_.substr(copied, offset_ - 1 - copied);
    if (each == quote) return make_quoted(quote, escaped ? unescaped_.append(plain) : plain);
    unescaped_ += plain;
    if (!available()) break;
    if (each == '\r') {
      // Every kind of line end stands for a newline.
      take('\n');
      unescaped_ += '\n';
    } else if (!scan_escape()) {
      return {token_kind::failed};
    }
    escaped = true;
    copied = offset_;
  }
  return unclosed(quote);
}

INLAY_INLINE bool scanner::scan_escape() {
  if (scan_line_continuation()) return true;
  const std::size_t backslash = text_.rfind('\\', offset_ - 1);
  const char letter = offset_ == backslash + 1 ? text_[offset_] : ' ';
  if (letter != ' ') offset_ += decode_utf8(text_, offset_).length;

  if (letter == '\\' || letter == '"' || letter == '|') {
    unescaped_ += letter;
  } else if (const std::size_t index = lexical::escape_letters.find(letter);
             index != std::string_view::npos) {
    unescaped_ += lexical::escaped_characters[index];
  } else if (letter == 'x' || letter == 'X') {
    const std::size_t digits = offset_;
    while (available() && lexical::small_number(text_.substr(offset_, 1), 16)) ++offset_;
    const auto code = lexical::character_numbered(text_.substr(digits, offset_ - digits));
    if (!code || !take(';')) {
      fail("expected a character's code and a semicolon after \\x, as in \\x3bb;", backslash);
      return false;
    }
    append_utf8(unescaped_, *code);
  } else {
    const std::string_view escape = text_.substr(backslash);
    fail("unknown escape " + std::string(escape.substr(0, skip_characters(escape, 2))) +
             "; write \\\\ for a backslash",
         backslash);
    return false;
  }
  return true;
}

INLAY_INLINE bool scanner::scan_line_continuation() {
  const auto take_spaces = [&] {
    while (take(' ') || take('\t')) {
    }
  };
  take_spaces();
  const bool carriage_return = take('\r');
  if (!take('\n') && !carriage_return && available()) return false;
  take_spaces();
  return true;
}

INLAY_INLINE token scanner::make_quoted(char quote, std::string_view content) {
  if (quote == '|') return make_symbol(content);
  const string* made = try_make_string(memory_, content);
  if (made == nullptr) return {token_kind::failed};
  if (made->is_wide() && !stray_quote_) {
    if (const auto found = lexical::find_stray_quote(spelling())) stray_quote_ = start_ + *found;
  }
  return {token_kind::atom, *made};
}

INLAY_INLINE token scanner::make_symbol(std::string_view name) {
  if (name.size() > largest_small_object && !memory_.request(name.size())) {
    return {token_kind::failed};
  }
  return {token_kind::atom, memory_.intern(name)};
}

INLAY_INLINE token scanner::abbreviation(std::string_view name) {
  return {token_kind::abbreviation, memory_.intern(name)};
}

INLAY_INLINE token scanner::unexpected(char32_t code) {
  if (lexical::is_typographic_quote(code)) {
    return fail(lexical::typographic_complaint(code), start_);
  }
  if (is_control(code)) {
    return fail("unexpected control character #\\x" + lexical::hexadecimal(code), start_);
  }
  return fail("unexpected " + brief_spelling() + "; lists are written with ( ) or [ ]", start_);
}

INLAY_INLINE token scanner::unclosed(char quote) {
  if (quote == '|') return fail_unfinished("unclosed symbol: expected | to end it", start_);
  // After one missing quote mark, every later string reads as code and the code between as strings.
  // So the mistake may be far above.
  const std::optional<std::size_t> inside = lexical::find_stray_quote(spelling());
  if (stray_quote_ || inside) {
    const std::size_t where = stray_quote_ ? *stray_quote_ : start_ + *inside;
    return fail_unfinished(
        "unclosed string: " + lexical::typographic_complaint(decode_utf8(text_, where).code),
        where);
  }
  return fail_unfinished("unclosed string: expected \" to end it", start_);
}

}  // namespace inlay::detail
