// Reading characters, bytes and data from ports.
#pragma once

#include <algorithm>
#include <optional>
#include <string_view>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/port.hpp"
#include "inlay/detail/library/sequence.hpp"
#include "inlay/detail/text/reader.hpp"
#include "inlay/detail/text/strings.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail {

namespace input {

inline constexpr unsigned of_text = port::input | port::textual;
inline constexpr unsigned of_bytes = port::input | port::binary;

// Fills the buffer until it has `count` bytes or there are no more. False after a failure.
inline bool gather(runtime& vm, port& from, std::uint64_t count) {
  while (from.buffered().size() < count) {
    const port::supply got = from.fill(vm, count - from.buffered().size());
    if (got != port::supply::more) return got == port::supply::ended;
  }
  return true;
}

// Takes `count` bytes from the port, unless `made` is null.
template <class Result>
word taking(port& from, std::size_t count, const Result* made) {
  if (made != nullptr) from.start += count;
  return result_word(made);
}

enum class then : std::uint8_t { leave, take };

// The next character or byte.
inline word next_item(runtime& vm, unsigned kind, std::optional<word> given, then action) {
  port* from = usable_port(vm, kind, 0, given);
  if (from == nullptr || !gather(vm, *from, 1)) return failure;
  const std::string_view bytes = from->buffered();
  if (bytes.empty()) return end_of_file;
  if (action == then::take) from->start += kind == of_text ? announced_length(bytes[0]) : 1;
  return kind == of_text ? word::character(decode_utf8(bytes).code)
                         : word::fixnum(static_cast<unsigned char>(bytes[0]));
}

inline word is_ready(runtime& vm, unsigned kind, std::optional<word> given) {
  const port* from = usable_port(vm, kind, 0, given);
  if (from == nullptr) return failure;
  if (from->in_memory() || !from->buffered().empty()) return true_word;
  if (from->has(port::standard) && !vm.settings.process) return true_word;
  if (!vm.spend(system_call_steps)) return failure;
  file_stream& file = from->reader();
  return word::boolean(kind == of_text ? file.character_ready(vm) : file.byte_ready());
}

inline word read_line(runtime& vm, std::optional<word> given) {
  port* from = usable_port(vm, of_text, 0, given);
  if (from == nullptr) return failure;
  std::size_t length = 0;
  while (true) {
    if (!gather(vm, *from, length + 1)) return failure;
    const std::string_view piece = from->buffered().substr(length, file_stream::longest_piece);
    const auto found = std::find_if(piece.begin(), piece.end(),
                                    [](char each) { return each == '\n' || each == '\r'; });
    length += static_cast<std::size_t>(found - piece.begin());
    if (found != piece.end() || piece.empty()) break;
    if (!vm.spend(text_steps(piece.size()))) return failure;
  }
  if (from->buffered().substr(length) == "\r" && !gather(vm, *from, length + 2)) return failure;
  const std::string_view text = from->buffered();
  if (text.empty()) return end_of_file;
  const std::size_t ending = text.substr(length).starts_with("\r\n") ? 2 : 1;
  return taking(*from, (std::min)(length + ending, text.size()),
                try_make_string(vm, text.substr(0, length)));
}

inline word read_string(runtime& vm, std::uint64_t count, std::optional<word> given) {
  port* from = usable_port(vm, of_text, 1, given);
  if (from == nullptr) return failure;
  std::size_t length = 0;
  for (std::uint64_t index = 0; index < count; ++index) {
    if ((index % 16 == 15 && !vm.spend()) || !gather(vm, *from, length + 1)) return failure;
    if (length == from->buffered().size()) break;
    length += announced_length(from->buffered()[length]);
  }
  if (length == 0 && count > 0) return end_of_file;
  return taking(*from, length, try_make_string(vm, from->buffered().substr(0, length)));
}

// Up to `count` bytes, which stay in the port. Empty after a failure.
inline std::optional<std::string_view> next_bytes(runtime& vm, port* from, std::uint64_t count) {
  if (from == nullptr || !gather(vm, *from, count)) return std::nullopt;
  const std::string_view bytes = from->buffered();
  return count < bytes.size() ? bytes.substr(0, static_cast<std::size_t>(count)) : bytes;
}

class port_supply final : public text_supply {
 public:
  port_supply(runtime& vm, port& from) : vm_(vm), from_(from) {}

  std::string_view extended() override {
    failed_ = failed_ || from_.fill(vm_) == port::supply::failed;
    return from_.buffered();
  }
  bool failed() const { return failed_; }

 private:
  runtime& vm_;
  port& from_;
  bool failed_ = false;
};

inline word read(runtime& vm, std::optional<word> given) {
  port* from = usable_port(vm, of_text, 0, given);
  if (from == nullptr) return failure;
  port_supply more(vm, *from);
  const datum_result result = read_datum(vm, from->buffered(), from->has(port::folding), &more);
  if (more.failed() || result.datum == failure) return failure;
  from->start += result.length;
  from->unmark(port::folding);
  if (result.fold_case) from->mark_as(port::folding);
  return result.error ? vm.fail(result.error->message, condition_kind::read) : result.datum;
}

}  // namespace input

INLAY_INLINE std::span<const builtin> input_builtins() {
  using input::of_bytes;
  using input::of_text;
  using input::then;
  using bound = std::optional<word>;
  using optional_port = std::optional<word>;
  static constexpr builtin rows[] = {
      {"read", "[port]", "Reads the next datum, or gives the end-of-file object.",
       [](runtime& vm, optional_port p) { return input::read(vm, p); }},
      {"read-char", "[port]", "Reads the next character, or gives the end-of-file object.",
       [](runtime& vm, optional_port p) { return input::next_item(vm, of_text, p, then::take); }},
      {"peek-char", "[port]", "Like read-char, but leaves the character to be read again.",
       [](runtime& vm, optional_port p) { return input::next_item(vm, of_text, p, then::leave); }},
      {"char-ready?", "[port]", "True if read-char would not have to wait.",
       [](runtime& vm, optional_port p) { return input::is_ready(vm, of_text, p); }},
      {"read-line", "[port]", "Reads a line without its ending, or gives the end-of-file object.",
       [](runtime& vm, optional_port p) { return input::read_line(vm, p); }},
      {"read-string", "count [port]",
       "Reads up to count characters, or gives the end-of-file object.",
       [](runtime& vm, std::uint64_t count, optional_port p) {
         return input::read_string(vm, count, p);
       }},

      {"read-u8", "[port]", "Reads the next byte, or gives the end-of-file object.",
       [](runtime& vm, optional_port p) { return input::next_item(vm, of_bytes, p, then::take); }},
      {"peek-u8", "[port]", "Like read-u8, but leaves the byte to be read again.",
       [](runtime& vm, optional_port p) { return input::next_item(vm, of_bytes, p, then::leave); }},
      {"u8-ready?", "[port]", "True if read-u8 would not have to wait.",
       [](runtime& vm, optional_port p) { return input::is_ready(vm, of_bytes, p); }},
      {"read-bytevector", "count [port]",
       "Reads up to count bytes, or gives the end-of-file object.",
       [](runtime& vm, std::uint64_t count, optional_port p) {
         port* from = usable_port(vm, of_bytes, 1, p);
         const std::optional<std::string_view> bytes = input::next_bytes(vm, from, count);
         if (!bytes) return failure;
         if (bytes->empty() && count > 0) return end_of_file;
         return input::taking(*from, bytes->size(), try_make_bytevector(vm, *bytes));
       }},
      {"read-bytevector!", "bytevector [port [start [end]]]",
       "Reads into the bytevector, and gives the count of bytes or the end-of-file object.",
       [](runtime& vm, bytevector& into, optional_port p, bound start, bound end) {
         const auto part = sequences::range_argument(vm, 2, into.size(), start, end);
         if (!part) return failure;
         port* from = usable_port(vm, of_bytes, 1, p);
         const std::optional<std::string_view> bytes = input::next_bytes(vm, from, part->size());
         if (!bytes || !vm.spend(text_steps(bytes->size()))) return failure;
         if (bytes->empty() && part->size() > 0) return end_of_file;
         from->start += bytes->copy(trailing<char>(&into) + part->start, bytes->size());
         return word::fixnum(bytes->size());
       }},
  };
  return rows;
}

}  // namespace inlay::detail
