// Writing to ports. Each call puts its whole text into the port at once, so one that is refused
// memory has written nothing and can be made again.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/formatting.hpp"
#include "inlay/detail/library/port.hpp"
#include "inlay/detail/library/sequence.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/strings.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail {

namespace output {

inline constexpr unsigned of_text = port::output | port::textual;
inline constexpr unsigned of_bytes = port::output | port::binary;

inline word send(runtime& vm, port* to, std::string_view bytes) {
  return to != nullptr && to->put(vm, bytes) ? unspecified : failure;
}

inline word send_printed(runtime& vm, word value, print_style style, std::optional<word> given) {
  port* to = usable_port(vm, of_text, 1, given);
  std::string text;
  return to != nullptr && print(vm, value, style, text) ? send(vm, to, text) : failure;
}

inline word send_characters(runtime& vm, port* to, const string& text, sequences::range part) {
  if (!text.is_wide()) return send(vm, to, text.narrow_text().substr(part.start, part.size()));
  if (to == nullptr) return failure;
  const std::uint64_t length = utf8_length(text, part.start, part.end);
  if (!vm.request(length)) return failure;
  std::string bytes(static_cast<std::size_t>(length), '\0');
  encode_utf8(text, part.start, part.end, bytes.data());
  return send(vm, to, bytes);
}

}  // namespace output

INLAY_INLINE std::span<const builtin> output_builtins() {
  using output::of_bytes;
  using output::of_text;
  using output::send;
  using output::send_printed;
  using bound = std::optional<word>;
  using optional_port = std::optional<word>;
  static constexpr builtin rows[] = {
      {"display", "value [port]", "Prints a value for people to read: a string has no quotes.",
       [](runtime& vm, word x, optional_port p) {
         return send_printed(vm, x, print_style::display, p);
       }},
      {"write", "value [port]", "Prints a value so that read can read it back.",
       [](runtime& vm, word x, optional_port p) {
         return send_printed(vm, x, print_style::write, p);
       }},
      {"write-shared", "value [port]",
       "Like write, but labels every part that occurs more than once.",
       [](runtime& vm, word x, optional_port p) {
         return send_printed(vm, x, print_style::write_shared, p);
       }},
      {"write-simple", "value [port]", "Like write, but never labels a part.",
       [](runtime& vm, word x, optional_port p) {
         return send_printed(vm, x, print_style::write_simple, p);
       }},
      {"print", "value ...", "Displays each value, and then a newline.",
       [](runtime& vm, arguments values) {
         std::string text;
         for (const word each : values) {
           if (!print(vm, each, print_style::display, text)) return failure;
         }
         return send(vm, usable_port(vm, of_text, 0, std::nullopt), text += '\n');
       }},
      {"format", "pattern value ...",
       "A string in which ~a displays the next value, ~s writes it, ~,2f rounds it, and ~% is a "
       "newline. A port or #t before the pattern prints it instead. (format \"~h\") says more.",
       [](runtime& vm, word first, arguments rest) { return run_format(vm, first, rest); }},

      {"newline", "[port]", "Ends the line.",
       [](runtime& vm, optional_port p) { return send(vm, usable_port(vm, of_text, 0, p), "\n"); }},
      {"write-char", "char [port]", "Prints the character itself.",
       [](runtime& vm, char32_t code, optional_port p) {
         char bytes[longest_utf8];
         encode_utf8(code, bytes);
         return send(vm, usable_port(vm, of_text, 1, p), {bytes, utf8_length(code)});
       }},
      {"write-string", "string [port [start [end]]]", "Prints the characters from start up to end.",
       [](runtime& vm, const string& text, optional_port p, bound start, bound end) {
         const auto part = sequences::range_argument(vm, 2, text.size(), start, end);
         if (!part) return failure;
         return output::send_characters(vm, usable_port(vm, of_text, 1, p), text, *part);
       }},
      {"write-u8", "byte [port]", "Writes a byte to a binary port.",
       [](runtime& vm, std::byte byte, optional_port p) {
         const auto sent = static_cast<char>(byte);
         return send(vm, usable_port(vm, of_bytes, 1, p), {&sent, 1});
       }},
      {"write-bytevector", "bytevector [port [start [end]]]",
       "Writes the bytes from start up to end to a binary port.",
       [](runtime& vm, const bytevector& data, optional_port p, bound start, bound end) {
         const auto part = sequences::range_argument(vm, 2, data.size(), start, end);
         if (!part) return failure;
         return send(vm, usable_port(vm, of_bytes, 1, p),
                     {trailing<char>(&data) + part->start, part->size()});
       }},
      {"flush-output-port", "[port]", "Sends on whatever output the port is holding back.",
       [](runtime& vm, optional_port p) {
         port* to = usable_port(vm, port::output, 0, p);
         return to != nullptr && to->flush(vm) ? unspecified : failure;
       }},
  };
  return rows;
}

}  // namespace inlay::detail
