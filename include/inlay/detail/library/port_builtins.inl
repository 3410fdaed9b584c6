// Making, testing and closing ports, other than those on files.
#pragma once

#include <algorithm>
#include <string_view>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/port.hpp"
#include "inlay/detail/text/strings.hpp"

namespace inlay::detail {

namespace ports {

inline bool is_port_for(unsigned kind, word value) {
  return value.is<port>() && value.as<port>().is_all(kind);
}

inline word is_open_for(machine& vm, unsigned direction, word value) {
  if (!value.is<port>()) return vm.wrong_argument(0, port_description(direction), value);
  return word::boolean(is_port_for(direction, value) && !value.as<port>().has(port::closed));
}

inline word close_for(runtime& vm, unsigned direction, word value) {
  if (!is_port_for(direction, value)) {
    return vm.wrong_argument(0, port_description(direction), value);
  }
  return value.as<port>().close(vm) ? unspecified : failure;
}

inline word make_current(machine& vm, std::string_view name, port& first) {
  first.mark_as(port::textual | port::standard);
  return vm.make_parameter(vm.intern(name), first);
}

// An input port on `size` bytes, which `copy` provides.
template <class Copy>
port* reading_from(heap& memory, unsigned kind, std::uint64_t size, Copy copy) {
  port& made = port::make(memory, port::input | kind);
  char* room = made.room_for(memory, size);
  if (room == nullptr) return nullptr;
  copy(room);
  made.end = static_cast<std::size_t>(size);
  return &made;
}

inline bool gathers(unsigned kind, word value) {
  return is_port_for(port::output | kind, value) && value.as<port>().in_memory();
}

}  // namespace ports

INLAY_INLINE std::span<const builtin> port_builtins() {
  static constexpr builtin rows[] = {
      {"port?", "value", "True of a port.", [](word x) { return x.is<port>(); }},
      {"input-port?", "value", "True of a port for reading.",
       [](word x) { return ports::is_port_for(port::input, x); }},
      {"output-port?", "value", "True of a port for writing.",
       [](word x) { return ports::is_port_for(port::output, x); }},
      {"textual-port?", "value", "True of a port for characters.",
       [](word x) { return ports::is_port_for(port::textual, x); }},
      {"binary-port?", "value", "True of a port for bytes.",
       [](word x) { return ports::is_port_for(port::binary, x); }},
      {"input-port-open?", "port", "True if the port can still be read.",
       [](machine& vm, word x) { return ports::is_open_for(vm, port::input, x); }},
      {"output-port-open?", "port", "True if the port can still be written.",
       [](machine& vm, word x) { return ports::is_open_for(vm, port::output, x); }},

      builtin::variable("current-input-port", "The port that is read when no other is given.",
                        [](machine& vm) {
                          return ports::make_current(vm, "current-input-port",
                                                     port::make(vm, port::input, {}));
                        }),
      builtin::variable("current-output-port", "The port that is written when no other is given.",
                        [](machine& vm) {
                          return ports::make_current(vm, "current-output-port",
                                                     port::make(vm, port::output));
                        }),
      builtin::variable("current-error-port", "The port for error messages.",
                        [](machine& vm) {
                          return ports::make_current(
                              vm, "current-error-port",
                              port::make(vm, port::output | port::for_errors));
                        }),

      {"close-port", "port", "Closes the port.",
       [](runtime& vm, port& p) { return p.close(vm) ? unspecified : failure; }},
      {"close-input-port", "port", "Closes a port for reading.",
       [](runtime& vm, word x) { return ports::close_for(vm, port::input, x); }},
      {"close-output-port", "port", "Closes a port for writing.",
       [](runtime& vm, word x) { return ports::close_for(vm, port::output, x); }},

      {"open-input-string", "string", "A port that reads the string.",
       [](heap& memory, const string& text) -> port* {
         if (!memory.spend(text_steps(text.size()))) return nullptr;
         return ports::reading_from(memory, port::textual, utf8_length(text, 0, text.size()),
                                    [&](char* room) { encode_utf8(text, 0, text.size(), room); });
       }},
      {"open-input-bytevector", "bytevector", "A port that reads the bytevector.",
       [](heap& memory, const bytevector& data) {
         return ports::reading_from(memory, port::binary, data.size(), [&](char* room) {
           std::copy_n(trailing<char>(&data), data.size(), room);
         });
       }},
      {"open-output-string", "", "A port that gathers text for get-output-string.",
       [](heap& memory) { return &port::make(memory, port::output | port::textual); }},
      {"open-output-bytevector", "", "A port that gathers bytes for get-output-bytevector.",
       [](heap& memory) { return &port::make(memory, port::output | port::binary); }},
      {"get-output-string", "port", "All the text that has been written to the port.",
       [](machine& vm, word x) {
         if (!ports::gathers(port::textual, x)) {
           return vm.wrong_argument(0, "a port made by open-output-string", x);
         }
         return result_word(try_make_string(vm, x.as<port>().buffered()));
       }},
      {"get-output-bytevector", "port", "All the bytes that have been written to the port.",
       [](machine& vm, word x) {
         if (!ports::gathers(port::binary, x)) {
           return vm.wrong_argument(0, "a port made by open-output-bytevector", x);
         }
         return result_word(try_make_bytevector(vm, x.as<port>().buffered()));
       }},

      {"eof-object", "", "The object that reading gives at the end of a file.",
       [] { return end_of_file; }},
      {"eof-object?", "value", "True of the end-of-file object.",
       [](word x) { return x == end_of_file; }},
  };
  return rows;
}

}  // namespace inlay::detail
