// A port is for input or for output, and is textual or binary. Its buffer holds the bytes that are
// yet to be read, or that a string or bytevector port has been given; for a textual port those are
// whole characters of valid UTF-8.
//
// Reading takes bytes out of the buffer only once its result has been made, so a built-in that is
// refused memory can be called again and lose nothing.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "inlay/detail/evaluator/runtime.hpp"
#include "inlay/detail/text/file_stream.hpp"

namespace inlay::detail {

inline constexpr std::uint64_t system_call_steps = 50;

struct port : object_of<object_type::port, 2> {
  static constexpr std::uint16_t input = 1;
  static constexpr std::uint16_t output = 2;
  static constexpr std::uint16_t textual = 4;
  static constexpr std::uint16_t binary = 8;
  static constexpr std::uint16_t closed = 16;
  static constexpr std::uint16_t folding = 32;  // `read` has met #!fold-case
  static constexpr std::uint16_t standard = 64;
  static constexpr std::uint16_t for_errors = 128;

  slot buffer;  // a bytevector, once there is anything to hold
  slot file;    // a foreign that holds a file_stream or, for output, a file_writer; if it has one
  std::size_t start;
  std::size_t end;

  static port& make(heap& memory, unsigned kind);
  static port& make(heap& memory, unsigned kind, file_stream opened);
  static port& make_writing(runtime& vm, unsigned kind, file_handle opened, std::string name);

  bool is_all(unsigned kind) const { return (flags & kind) == kind; }
  bool in_memory() const { return file == unspecified && !has(standard); }
  // These two are for a port that is not in memory, and has that direction.
  file_stream& reader() const { return *static_cast<file_stream*>(file.as<foreign>().payload); }
  file_writer& writer(runtime& vm) const {
    if (has(standard))
      return has(for_errors) ? vm.outputs.standard_error : vm.outputs.standard_output;
    return *static_cast<file_writer*>(file.as<foreign>().payload);
  }

  std::string_view buffered() const {
    if (buffer == unspecified) return {};
    return {trailing<char>(&buffer.as<bytevector>()) + start, end - start};
  }
  // Where `count` more bytes can be put, or null if the memory is refused. It may move the buffer.
  char* room_for(heap& memory, std::uint64_t count);

  // These return false, or `failed`, when the native must return `failure`.
  enum class supply : std::uint8_t { more, ended, failed };
  // Adds to the buffer. A binary port waits for no more than `wanted` bytes.
  supply fill(runtime& vm, std::uint64_t wanted = 1);
  [[nodiscard]] bool put(runtime& vm, std::string_view bytes);
  [[nodiscard]] bool flush(runtime& vm);
  [[nodiscard]] bool close(runtime& vm);
};

template <>
inline constexpr std::string_view type_description<port> = "a port";

inline bytevector* try_make_bytevector(heap& memory, std::string_view bytes) {
  bytevector* made = memory.try_make_bytevector(bytes.size());
  if (made != nullptr) bytes.copy(trailing<char>(made), bytes.size());
  return made;
}

// What a built-in wants of a port, in words: "a textual input port".
INLAY_INLINE std::string port_description(unsigned kind);

// Argument `index`, or the current port if that was left out. It must be open and of that `kind`;
// if it is not, this raises and returns null.
INLAY_INLINE port* usable_port(runtime& vm, unsigned kind, std::size_t index,
                               std::optional<word> given);

}  // namespace inlay::detail
