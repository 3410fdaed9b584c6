#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <cstring>
#include <utility>

#include "inlay/detail/memory/short_list.hpp"
#include "inlay/detail/number/notation.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/json.hpp"
#include "inlay/detail/text/lexical.hpp"
#include "inlay/detail/text/strings.hpp"

namespace inlay::detail {

namespace json_text {

constexpr bool is_space(int code) {
  return code == ' ' || code == '\n' || code == '\r' || code == '\t';
}
constexpr bool is_digit(int code) { return code >= '0' && code <= '9'; }
constexpr bool is_letter(int code) { return (code | 0x20) >= 'a' && (code | 0x20) <= 'z'; }

inline constexpr std::uint64_t each_byte = 0x0101'0101'0101'0101;

inline std::uint64_t eight_bytes(const char* first) {
  std::uint64_t eight = 0;
  std::memcpy(&eight, first, sizeof eight);
  return eight;
}

// The first quote, backslash or control character, or else `end`.
inline const char* skip_plain(const char* at, const char* end) {
  // Subtracting sets the high bit of each byte that is too small.
  const auto below = [](std::uint64_t bytes, unsigned bound) {
    return (bytes - each_byte * bound) & ~bytes & each_byte * 0x80;
  };
  for (; end - at >= 8; at += 8) {
    const std::uint64_t eight = eight_bytes(at);
    if ((below(eight, ' ') | below(eight ^ each_byte * '"', 1) |
         below(eight ^ each_byte * '\\', 1)) != 0)
      break;
  }
  while (at != end && static_cast<unsigned char>(*at) >= ' ' && *at != '"' && *at != '\\') ++at;
  return at;
}

// As `try_make_string`, but quicker on valid text that is mostly ASCII.
inline const string* make_text(heap& memory, std::string_view utf8) {
  const std::size_t count = count_valid_characters(utf8);
  const string* made = memory.try_make_string(count, count != utf8.size());
  if (made == nullptr) return nullptr;
  if (!made->is_wide()) {
    utf8.copy(made->narrow_data(), count);
    return made;
  }
  memory.owe(utf8.size() / 16);
  char32_t* out = made->wide_data();
  for (std::size_t at = 0; at < utf8.size();) {
    if (utf8.size() - at >= 8 && (eight_bytes(&utf8[at]) & each_byte * 0x80) == 0) {
      unsigned char ascii[8];
      std::memcpy(ascii, &utf8[at], sizeof ascii);
      out = std::copy_n(ascii, sizeof ascii, out);
      at += sizeof ascii;
    } else {
      const decoded_character next = decode_utf8(utf8, at);
      *out++ = next.code;
      at += next.length;
    }
  }
  return made;
}

// The start of `rest`, for a message: a word, or else one character.
INLAY_COLD inline std::string found_at(std::string_view rest) {
  constexpr std::size_t longest = 20;
  if (rest.empty()) return "the end of the text";
  if (rest.starts_with("//") || rest.starts_with("/*"))
    return "a comment, which JSON does not allow";
  const decoded_character first = decode_utf8(rest);
  if (first.code == '"') return "a string";
  if (is_control(first.code) || lexical::is_blank(first.code)) {
    const std::string digits = lexical::hexadecimal(first.code);
    return concatenate({"the character \\u", std::string(4 - digits.size(), '0'), digits});
  }
  std::size_t length = 0;
  while (length < (std::min)(rest.size(), longest) &&
         (is_letter(rest[length]) || is_digit(rest[length]))) {
    ++length;
  }
  return std::string(rest.substr(0, length != 0 ? length : first.length));
}

// Above 15 if it is no hexadecimal digit.
inline constexpr auto hex_values = [] {
  std::array<std::uint8_t, 256> values{};
  for (std::size_t code = 0; code < values.size(); ++code) {
    const std::size_t letter = (code | 0x20) - 'a';
    values[code] = static_cast<std::uint8_t>(code - '0' < 10 ? code - '0'
                                             : letter < 6    ? letter + 10
                                                             : 16);
  }
  return values;
}();

// Where a string has one escape it often has many. This adds the next stretch of it to `out`, up to
// anything that needs a closer look, and returns how many bytes that took.
inline std::size_t unescape_usual(std::string_view rest, std::string& out) {
  char made[512];
  std::size_t length = 0;
  std::size_t at = 0;
  const auto byte = [&](std::size_t ahead) { return static_cast<unsigned char>(rest[at + ahead]); };
  while (at + 6 <= rest.size() && length + 3 <= sizeof(made) && byte(0) >= ' ' && byte(0) != '"') {
    if (byte(0) != '\\') {
      made[length++] = rest[at++];
    } else if (byte(1) == 'n' || byte(1) == '"') {
      made[length++] = byte(1) == 'n' ? '\n' : '"';
      at += 2;
    } else {
      const unsigned digits[] = {hex_values[byte(2)], hex_values[byte(3)], hex_values[byte(4)],
                                 hex_values[byte(5)]};
      const unsigned code = digits[0] << 12 | digits[1] << 8 | digits[2] << 4 | digits[3];
      if (byte(1) != 'u' || (digits[0] | digits[1] | digits[2] | digits[3]) > 15 || code < 0x80 ||
          !is_scalar_value(code))
        break;
      if (code >= 0x800) made[length++] = static_cast<char>(0xE0 | code >> 12);
      made[length++] = static_cast<char>((code >= 0x800 ? 0x80 : 0xC0) | (code >> 6 & 0x3F));
      made[length++] = static_cast<char>(0x80 | (code & 0x3F));
      at += 6;
    }
  }
  out.append(made, length);
  return at;
}

// The parts of an array, or the keys and values of an object by turns, as one datum.
inline word assemble(heap& memory, json_event closing, std::span<const word> parts) {
  if (closing == json_event::array_end) {
    const vector* made = memory.try_make_vector(parts.size());
    if (made == nullptr) return failure;
    for (std::size_t index = 0; index < parts.size(); ++index)
      (*made)[index].initialize(parts[index]);
    return *made;
  }
  if (!memory.request(parts.size(), sizeof(pair))) return failure;
  word members = empty_list;
  for (std::size_t end = parts.size(); end != 0; end -= 2) {
    members = memory.cons(memory.cons(parts[end - 2], parts[end - 1]), members);
  }
  return members;
}

}  // namespace json_text

INLAY_INLINE std::size_t count_valid_characters(std::string_view utf8) {
  using json_text::each_byte;
  std::size_t count = utf8.size();
  for (; utf8.size() >= 8; utf8.remove_prefix(8)) {
    const std::uint64_t eight = json_text::eight_bytes(utf8.data());
    const std::uint64_t continuing = eight >> 7 & ~eight >> 6 & each_byte;
    count -= static_cast<std::size_t>(continuing * each_byte >> 56);  // their sum
  }
  for (const char each : utf8) count -= is_continuation_byte(each) ? 1U : 0U;
  return count;
}

INLAY_INLINE word json_reader::read() {
  constexpr std::size_t worth_forgetting = 1 << 14;
  bool may_forget = limits_.characters == json_limits().characters;
  constexpr std::size_t events_per_request = 4096;
  struct opening {
    std::size_t first_part;
    json_place resumed;  // where the grammar is after this array or object
  };
  short_list<opening> open;
  word_list parts;  // of all that are open
  json_place at = json_place::top;
  for (std::size_t events = 1;; ++events) {
    // Small objects are never refused, so a long text has to ask now and then if there is room.
    if (events % events_per_request == 0 &&
        !memory_.request(events_per_request + parts.size() + 2 * open.size(), sizeof(word))) {
      return failure;
    }
    if (offset_ >= worth_forgetting && may_forget && more_ != nullptr) {
      may_forget = more_->forget(offset_);
      if (may_forget) text_.remove_prefix(std::exchange(offset_, 0));
    }
    const json_event event = next(at, open.size());
    if (at == json_place::first_element) at = json_place::next_element;
    if (at == json_place::member_value) at = json_place::next_key;
    word made = scalar_;
    switch (event) {
      case json_event::failed: return failure;
      case json_event::scalar: break;
      case json_event::key:
        if (!memory_.request(characters_.size())) return failure;
        made = memory_.intern(characters_);
        at = json_place::member_value;
        break;
      case json_event::array_start:
      case json_event::object_start:
        open.push_back({parts.size(), at});
        at = event == json_event::array_start ? json_place::first_element : json_place::first_key;
        continue;
      case json_event::array_end:
      case json_event::object_end: {
        const opening closed = open.back();
        made =
            json_text::assemble(memory_, event, {parts.begin() + closed.first_part, parts.end()});
        if (made == failure) return failure;
        parts.truncate(closed.first_part);
        open.pop_back();
        at = closed.resumed;
      }
    }
    if (open.empty()) return made;
    parts.push_back(made);
  }
}

INLAY_INLINE word json_reader::read_document() {
  const word made = read();
  if (made == failure || (made != end_of_file && skip_space() == no_more)) return made;
  expected(made == end_of_file ? "a value" : "the end of the text after one value");
  return failure;
}

INLAY_INLINE json_event json_reader::next(json_place at, std::uint64_t depth) {
  const std::size_t before = offset_;
  const json_event event = scan(at, depth);
  const bool sound = memory_.spend(1 + text_steps(offset_ - before)) && !error_ &&
                     (offset_ <= limits_.characters || is_short_enough(offset_));
  return sound ? event : json_event::failed;
}

INLAY_INLINE bool json_reader::extend() {
  if (more_ == nullptr || !is_short_enough(text_.size())) return false;
  text_ = more_->extended();
  if (offset_ < text_.size()) return true;
  more_ = nullptr;  // a terminal would wait again
  return false;
}

INLAY_INLINE int json_reader::skip_space() {
  do {
    std::size_t at = offset_;
    while (at < text_.size() && json_text::is_space(text_[at])) ++at;
    offset_ = at;
    if (at < text_.size()) return static_cast<unsigned char>(text_[at]);
  } while (extend());
  return no_more;
}

INLAY_INLINE json_event json_reader::scan(json_place at, std::uint64_t depth) {
  const auto refuse = [this](std::string_view wanted) {
    expected(wanted);
    return json_event::failed;
  };
  int first = skip_space();
  switch (at) {
    case json_place::top:
      if (first != no_more) break;
      scalar_ = end_of_file;
      return json_event::scalar;
    case json_place::member_value:
      if (!take(':')) return refuse("a colon after the key");
      first = skip_space();
      break;
    case json_place::first_element:
    case json_place::next_element:
      if (take(']')) return json_event::array_end;
      if (at == json_place::first_element) break;
      if (!take(',')) return refuse("a comma or ]");
      first = skip_space();
      if (first == ']') return refuse("a value after the comma");
      break;
    case json_place::first_key:
    case json_place::next_key:
      if (take('}')) return json_event::object_end;
      if (at == json_place::next_key && !take(',')) return refuse("a comma or }");
      first = skip_space();
      if (first != '"')
        return refuse(first == '}' ? "a key after the comma" : "a key in double quotes");
      return scan_string() ? json_event::key : json_event::failed;
  }
  return scan_value(first, depth);
}

INLAY_INLINE json_event json_reader::scan_value(int first, std::uint64_t depth) {
  switch (first) {
    case '[':
    case '{':
      if (depth >= limits_.depth) {
        fail(concatenate({"the nesting is deeper than the limit of ", limits_.depth}), offset_);
        return json_event::failed;
      }
      ++offset_;
      return first == '[' ? json_event::array_start : json_event::object_start;
    case '"': {
      const string* made = scan_string() ? json_text::make_text(memory_, characters_) : nullptr;
      if (made == nullptr) return json_event::failed;
      scalar_ = *made;
      return json_event::scalar;
    }
    case 't': scalar_ = scan_name("true", true_word); break;
    case 'f': scalar_ = scan_name("false", false_word); break;
    case 'n':
      if (null_ == absent) null_ = memory_.intern("null");
      scalar_ = scan_name("null", null_);
      break;
    default: scalar_ = scan_number();
  }
  if (scalar_ == failure) return json_event::failed;
  // Nothing else marks where such a value ends, and 1x or nulls must not pass for one.
  if (depth == 0 && peek() != no_more && !json_text::is_space(peek())) {
    expected("white space or the end of the text after the value");
  }
  return json_event::scalar;
}

INLAY_INLINE bool json_reader::scan_string() {
  unescaped_.clear();
  std::size_t start = ++offset_;
  while (true) {
    const char* plain = json_text::skip_plain(text_.data() + offset_, text_.data() + text_.size());
    offset_ = static_cast<std::size_t>(plain - text_.data());
    const int code = peek();
    if (code == '"') break;
    if (code == no_more || code == '\n' || code == '\r') {
      return fail(concatenate({"expected \" to close the string, got the end of the ",
                               code == no_more ? "text" : "line"}),
                  offset_);
    }
    if (code < ' ') return expected("an escape for a control character");
    if (code == '\\') {
      unescaped_ += text_.substr(start, offset_ - start);
      if (!scan_escape()) return false;
      offset_ += json_text::unescape_usual(text_.substr(offset_), unescaped_);
      start = offset_;
    }
  }
  characters_ = text_.substr(start, offset_++ - start);
  if (!unescaped_.empty()) characters_ = unescaped_ += characters_;
  return true;
}

INLAY_INLINE bool json_reader::scan_escape() {
  const std::size_t start = offset_++;
  const std::size_t simple = std::string_view("\"\\/bfnrt").find(static_cast<char>(peek()));
  if (simple != std::string_view::npos) {
    unescaped_ += "\"\\/\b\f\n\r\t"[simple];
    ++offset_;
    return true;
  }
  if (!take('u')) return expected("one of \" \\ / b f n r t u after the backslash");
  std::optional<char32_t> code = scan_code_unit();
  if (code && *code - 0xD800 < 0x400 && take('\\') && take('u')) {
    const std::optional<char32_t> low = scan_code_unit();
    if (low && *low - 0xDC00 < 0x400) code = 0x10000 + ((*code - 0xD800) << 10) + (*low - 0xDC00);
  }
  if (!code || !is_scalar_value(*code)) {
    return fail(concatenate({text_.substr(start, 6), " is half of a surrogate pair"}), start);
  }
  append_utf8(unescaped_, *code);
  return true;
}

INLAY_INLINE std::optional<char32_t> json_reader::scan_code_unit() {
  char32_t unit = 0;
  for (int count = 0; count < 4; ++count, ++offset_) {
    const int code = peek();
    const int letter = (code | 0x20) - 'a';
    if (!json_text::is_digit(code) && (letter < 0 || letter > 5)) {
      expected("four hexadecimal digits after \\u");
      return std::nullopt;
    }
    unit = unit * 16 + static_cast<char32_t>(json_text::is_digit(code) ? code - '0' : letter + 10);
  }
  return unit;
}

INLAY_INLINE bool json_reader::scan_digits() {
  if (!json_text::is_digit(peek())) return expected("a digit");
  while (json_text::is_digit(peek())) ++offset_;
  return true;
}

INLAY_INLINE word json_reader::scan_number() {
  const std::size_t start = offset_;
  const bool negative = take('-');
  const std::size_t first_digit = offset_;
  if (!(negative || json_text::is_digit(peek()) ? scan_digits() : expected("a value"))) {
    return failure;
  }
  const std::size_t whole_end = offset_;
  if (text_[first_digit] == '0' && whole_end - first_digit > 1) {
    fail("a number cannot start with 0 and another digit", first_digit);
    return failure;
  }
  if (take('.') && !scan_digits()) return failure;
  if (take('e') || take('E')) {
    if (!take('+')) take('-');
    if (!scan_digits()) return failure;
  }

  const std::string_view spelling = text_.substr(start, offset_ - start);
  if (offset_ == whole_end && whole_end - first_digit <= 18) {
    std::int64_t size = 0;
    for (const char digit : spelling.substr(first_digit - start)) size = size * 10 + (digit - '0');
    return make_integer(memory_, negative ? -size : size);
  }
#if INLAY_HAS_FLOATING_TO_CHARS && defined(__cpp_lib_to_chars)
  // It is several times faster than `parse_number` for the 17 digits that programs write.
  if (double x = 0;
      offset_ != whole_end && spelling.size() <= 32 &&
      std::from_chars(spelling.data(), spelling.data() + spelling.size(), x).ec == std::errc()) {
    return word::flonum(x);
  }
#endif
  return is_short_enough(offset_) ? parse_number(memory_, spelling) : failure;
}

INLAY_INLINE word json_reader::scan_name(std::string_view name, word meaning) {
  const std::size_t start = offset_;
  for (const char letter : name) {
    if (take(letter)) continue;
    offset_ = start;
    expected("a value");
    return failure;
  }
  return meaning;
}

// Whether the first `end` bytes keep within the limit on characters.
INLAY_INLINE bool json_reader::is_short_enough(std::size_t end) {
  if (end <= limits_.characters) return true;
  for (; counted_ < end; ++counted_) continuing_ += is_continuation_byte(text_[counted_]) ? 1U : 0U;
  return counted_ - continuing_ <= limits_.characters ||
         fail("the text has more characters than json-number-of-character-limit allows",
              skip_characters(text_, limits_.characters));
}

// The first error stands.
INLAY_INLINE bool json_reader::fail(std::string message, std::size_t where) {
  if (!error_) error_ = text_error{std::move(message), static_cast<std::uint32_t>(where)};
  return false;
}

INLAY_INLINE bool json_reader::expected(std::string_view what) {
  return fail(
      concatenate({"expected ", what, ", got ", json_text::found_at(text_.substr(offset_))}),
      offset_);
}

}  // namespace inlay::detail
