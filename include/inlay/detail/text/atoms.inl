#pragma once

#include <algorithm>

#include "inlay/detail/number/notation.hpp"
#include "inlay/detail/text/atoms.hpp"
#include "inlay/detail/text/lexical.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail {

namespace lexical {

inline bool starts_like_number(std::string_view name) {
  const bool has_sign = name[0] == '+' || name[0] == '-';
  std::string rest(name.substr(has_sign ? 1 : 0, sizeof "inf.0" - 1));
  for (char& each : rest) each = ascii_in_case(letter_case::lower, each);
  if (has_sign && (rest == "i" || rest == "inf.0" || rest == "nan.0")) return true;
  return rest == "." || is_digit(rest[rest[0] == '.' ? 1 : 0]);
}

}  // namespace lexical

INLAY_INLINE void append_character_literal(std::string& out, char32_t code) {
  out += "#\\";
  for (const lexical::named_character& each : lexical::character_names) {
    if (each.code == code) {
      out += each.name;
      return;
    }
  }
  if (is_invisible(code)) {
    out += 'x' + lexical::hexadecimal(code);
  } else {
    append_utf8(out, code);
  }
}

INLAY_INLINE void append_escaped(std::string& out, char32_t code, char quote) {
  constexpr char32_t line_separator = 0x2028;
  constexpr char32_t paragraph_separator = 0x2029;
  if (!is_control(code) && code != line_separator && code != paragraph_separator) {
    if (code == '\\' || code == static_cast<char32_t>(quote)) out += '\\';
    append_utf8(out, code);
    return;
  }
  out += '\\';
  const std::size_t index = code < ' ' ? lexical::escaped_characters.find(static_cast<char>(code))
                                       : std::string_view::npos;
  if (index != std::string_view::npos) {
    out += lexical::escape_letters[index];
  } else {
    out += 'x' + lexical::hexadecimal(code) + ';';
  }
}

INLAY_INLINE bool needs_bars(std::string_view name) {
  const auto is_plain = [](char each) {
    return lexical::plain_constituents[static_cast<unsigned char>(each)] && each != '\'' &&
           each != '`' && each != ',' && each != '\\' && each != '#';
  };
  return name.empty() || !std::all_of(name.begin(), name.end(), is_plain) ||
         lexical::starts_like_number(name);
}

INLAY_INLINE bool reads_without_bars(heap& memory, std::string_view name) {
  if (name.empty() || name == "." || name.find_first_of("#'`,") == 0) return false;
  for (std::size_t offset = 0; offset < name.size();) {
    const decoded_character next = decode_utf8(name, offset);
    if (!lexical::is_constituent(next.code)) return false;
    offset += next.length;
  }
  return parse_number(memory, name) == false_word;
}

INLAY_INLINE std::string_view constant_spelling(word constant) {
  if (constant == true_word) return "#t";
  if (constant == false_word) return "#f";
  if (constant == empty_list) return "()";
  if (constant == end_of_file) return "#<eof>";
  return constant == unspecified ? "#<void>" : "#<no value>";
}

INLAY_INLINE std::string_view opaque_kind(word value) {
  switch (static_cast<const object*>(value.address())->type) {
    case object_type::record_type: return "record-type";
    case object_type::hash_table: return "hash-table";
    case object_type::port: return "port";
    case object_type::promise: return "promise";
    case object_type::fiber: return "coroutine";
    case object_type::environment: return "environment";
    case object_type::foreign: return value.as<foreign>().kind->name;
    case object_type::native:
      return value.as<native>().purpose() == native::role::parameter ? "parameter" : "procedure";
    case object_type::closure:
    case object_type::case_lambda: return "procedure";
    case object_type::continuation: return "continuation";
    case object_type::macro:
    case object_type::special_form: return "syntax";
    default: return "internal";
  }
}

}  // namespace inlay::detail
