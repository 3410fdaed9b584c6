#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/formatting.hpp"
#include "inlay/detail/library/port.hpp"
#include "inlay/detail/library/walk.hpp"
#include "inlay/detail/memory/short_list.hpp"
#include "inlay/detail/number/fixed_point.hpp"
#include "inlay/detail/number/notation.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/pretty_printer.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/strings.hpp"
#include "inlay/detail/text/unicode.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail {

namespace formatting {

inline constexpr std::string_view help =
    "(format [destination] pattern value ...) prints to a port or #t, or else gives a string.\n"
    "Text is Unicode, in UTF-8. A directive's letter may be in either case.\n"
    "~a     the next value, as display prints it\n"
    "~s     the next value, as write prints it\n"
    "~w     the next value, as write-shared prints it\n"
    "~y     the next value, laid out on lines\n"
    "~c     a character\n"
    "~d     a number in decimal\n"
    "~x     a number in hexadecimal\n"
    "~o     a number in octal\n"
    "~b     a number in binary\n"
    "~8,2f  a number or a string, padded to 8 characters, with 2 decimals; both are optional\n"
    "~? ~k  another pattern, and then a list of its values\n"
    "~%     a newline\n"
    "~&     a newline, unless one has just been printed\n"
    "~t     a tab\n"
    "~_     a space\n"
    "~~     a tilde\n"
    "~h     this help\n";

// Its functions return false when the native must return `failure`. Any values that are left over
// are ignored, as SRFI 28 allows.
class formatter {
 public:
  formatter(machine& vm, const string& pattern, arguments values, bool after_newline)
      : vm_(vm), now_{&pattern, 0, absent, 0}, values_(values), after_newline_(after_newline) {
    text_.reserve(120);
  }

  std::string_view text() const { return text_; }

  bool run() {
    for (;;) {
      if (!copy_plain_text()) return false;
      if (now_.index < now_.pattern->size()) {
        if (!obey_directive()) return false;
      } else if (outer_.empty()) {
        return true;
      } else {
        now_ = outer_.back();
        outer_.pop_back();
      }
    }
  }

 private:
  // How far a pattern has been read.
  struct progress {
    const string* pattern;
    std::size_t index;
    word listed;  // the values that remain for a pattern that ~? gave, or else `absent`
    std::size_t used;
  };
  static constexpr std::size_t deepest = 1000;

  bool make_room(std::uint64_t bytes) {
    return vm_.spend(1 + text_steps(bytes)) && vm_.request(text_.size() + bytes);
  }
  bool add(std::string_view more) {
    if (!make_room(more.size())) return false;
    text_ += more;
    return true;
  }

  // Up to the next tilde.
  bool copy_plain_text() {
    const string& pattern = *now_.pattern;
    if (!pattern.is_wide()) {
      const std::string_view rest = pattern.narrow_text().substr(now_.index);
      const std::string_view plain = rest.substr(0, rest.find('~'));
      now_.index += plain.size();
      return add(plain);
    }
    for (; now_.index < pattern.size() && pattern[now_.index] != '~'; ++now_.index) {
      if (now_.index % 16 == 15 && !make_room(0)) return false;
      append_utf8(text_, pattern[now_.index]);
    }
    return make_room(0);
  }

  // The next character of the pattern in lower case, or zero if there is none in ASCII.
  char peek() const {
    const char32_t code = now_.index < now_.pattern->size() ? (*now_.pattern)[now_.index] : 0;
    return is_ascii(code) ? ascii_in_case(letter_case::lower, static_cast<char>(code)) : '\0';
  }

  std::optional<std::uint64_t> read_count() {
    constexpr std::uint64_t too_many = std::uint64_t{1} << 40;
    if (peek() < '0' || peek() > '9') return std::nullopt;
    std::uint64_t count = 0;
    for (; peek() >= '0' && peek() <= '9'; ++now_.index) {
      if (now_.index % 16 == 15) vm_.owe(1);
      count = (std::min)(count * 10 + static_cast<std::uint64_t>(peek() - '0'), too_many);
    }
    return count;
  }

  bool obey_directive() {
    start_ = now_.index++;
    const std::optional<std::uint64_t> width = read_count();
    const bool has_comma = peek() == ',';
    if (has_comma) ++now_.index;
    const std::optional<std::uint64_t> places = read_count();
    const char letter = peek();
    ++now_.index;
    if (has_comma != places.has_value() || (letter != 'f' && (width || places))) return unknown();
    switch (letter) {
      case '~': return add("~");
      case '%': return add("\n");
      case 't': return add("\t");
      case '_': return add(" ");
      case 'h': return add(help);
      case '&': return (text_.empty() ? after_newline_ : text_.back() == '\n') || add("\n");
      case 'a': return take() && display();
      case 's': return take() && print(vm_, value_, print_style::write, text_);
      case 'w': return take() && print(vm_, value_, print_style::write_shared, text_);
      case 'y': return take() && print_pretty(vm_, value_, text_);
      case 'c': return take() && (value_.is_character() ? display() : refuse("a character"));
      case 'd': return in_radix(10);
      case 'x': return in_radix(16);
      case 'o': return in_radix(8);
      case 'b': return in_radix(2);
      case 'f': return take() && fixed(width.value_or(0), places);
      case '?':
      case 'k': return enter_pattern();
      default: return unknown();
    }
  }

  // Moves the next value to `value_`.
  bool take() {
    if (now_.listed.is<pair>()) {
      value_ = car(now_.listed);
      now_.listed = cdr(now_.listed);
    } else if (now_.listed == absent && now_.used < values_.size()) {
      value_ = values_[now_.used];
    } else {
      return too_few();
    }
    ++now_.used;
    return true;
  }

  // The commonest values need none of the printer's preparations.
  bool display() {
    if (value_.is_fixnum()) return print_number(vm_, value_, text_);
    if (value_.is<symbol>()) return add(value_.as<symbol>().name());
    const string* plain = value_.try_as<string>();
    if (plain != nullptr && !plain->is_wide()) return add(plain->narrow_text());
    return print(vm_, value_, print_style::display, text_);
  }

  bool in_radix(int radix) {
    return take() &&
           (is_number(value_) ? print_number(vm_, value_, text_, radix) : refuse("a number"));
  }

  bool fixed(std::uint64_t width, std::optional<std::uint64_t> places) {
    if (!is_number(value_) && !value_.is<string>()) return refuse("a number or a string");
    const std::size_t start = text_.size();
    if (!(places && is_number(value_) ? print_fixed(vm_, value_, *places, text_) : display())) {
      return false;
    }
    const std::size_t length =
        value_.is<string>() ? value_.as<string>().size() : text_.size() - start;
    if (length >= width) return true;
    if (!make_room(width - length)) return false;
    text_.insert(start, static_cast<std::size_t>(width - length), ' ');
    return true;
  }

  bool enter_pattern() {
    if (!take()) return false;
    const string* pattern = value_.try_as<string>();
    if (pattern == nullptr) return refuse("a string");
    if (!take()) return false;
    const list_shape shape = measure_list(vm_, value_);
    if (!shape.proper()) return shape.tail != failure && refuse("a list");
    if (outer_.size() == deepest) {
      return fail(concatenate({"patterns are nested more than ", deepest, " deep"}));
    }
    outer_.push_back(now_);
    now_ = {pattern, 0, value_, 0};
    return true;
  }

  // Errors.

  INLAY_COLD bool fail(std::string_view cause) {
    vm_.fail(cause);
    return false;
  }
  // The directive that is being obeyed, as it was written.
  INLAY_COLD std::string directive() const {
    std::string written;
    const std::size_t end = (std::min)({now_.index, now_.pattern->size(), start_ + 20});
    for (std::size_t at = start_; at < end; ++at) append_utf8(written, (*now_.pattern)[at]);
    return written;
  }
  INLAY_COLD bool unknown() {
    return fail(concatenate({"expected each ~ to start a directive, got ", directive(), " in ",
                             describe(vm_, *now_.pattern), "; (format #t \"~h\") lists them"}));
  }
  INLAY_COLD bool refuse(std::string_view expected) {
    return fail(concatenate(
        {"expected ", expected, " for ", directive(), ", got ", describe(vm_, value_)}));
  }
  INLAY_COLD bool too_few() {
    const std::string written = directive();
    const bool is_basic = written.find_first_of("aAsS") != std::string::npos;
    return fail(concatenate({"expected a value for each ", is_basic ? "~a and ~s" : written.c_str(),
                             " in ", describe(vm_, *now_.pattern), ", got ", now_.used}));
  }

  machine& vm_;
  progress now_;
  short_list<progress> outer_;
  arguments values_;
  bool after_newline_;     // the destination is known to end with one
  std::size_t start_ = 0;  // of the directive that is being obeyed
  word value_;
  std::string text_;
};

inline constexpr unsigned of_text = port::output | port::textual;

}  // namespace formatting

INLAY_INLINE word run_format(runtime& vm, word first, arguments rest) {
  port* destination = nullptr;
  word pattern = first;
  if (!first.is<string>()) {
    if (!first.is_boolean() && !first.is<port>()) {
      return vm.wrong_argument(0, "a string, a port, #t or #f", first);
    }
    if (rest.empty()) return vm.fail("expected a pattern after the destination");
    pattern = rest[0];
    if (!pattern.is<string>()) return vm.wrong_argument(1, type_description<string>, pattern);
    rest = arguments(rest.data() + 1, rest.size() - 1);
    if (first.is_true()) {
      destination = usable_port(vm, formatting::of_text, 0,
                                first == true_word ? std::nullopt : std::optional(first));
      if (destination == nullptr) return failure;
    }
  }
  formatting::formatter job(vm, pattern.as<string>(), rest,
                            destination != nullptr && destination->buffered().ends_with('\n'));
  if (!job.run()) return failure;
  if (destination == nullptr) return result_word(try_make_string(vm, job.text()));
  return destination->put(vm, job.text()) ? unspecified : failure;
}

INLAY_INLINE std::span<const builtin> pretty_print_builtins() {
  static constexpr builtin rows[] = {
      {"%pretty-print",
       [](runtime& vm, word value, std::optional<word> given) {
         port* to = usable_port(vm, formatting::of_text, 1, given);
         std::string text;
         const bool done = to != nullptr && print_pretty(vm, value, text) && to->put(vm, text);
         return done ? unspecified : failure;
       }},
  };
  return rows;
}

}  // namespace inlay::detail
