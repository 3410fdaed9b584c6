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
      {"port?", [](word x) { return x.is<port>(); }},
      {"input-port?", [](word x) { return ports::is_port_for(port::input, x); }},
      {"output-port?", [](word x) { return ports::is_port_for(port::output, x); }},
      {"textual-port?", [](word x) { return ports::is_port_for(port::textual, x); }},
      {"binary-port?", [](word x) { return ports::is_port_for(port::binary, x); }},
      {"input-port-open?",
       [](machine& vm, word x) { return ports::is_open_for(vm, port::input, x); }},
      {"output-port-open?",
       [](machine& vm, word x) { return ports::is_open_for(vm, port::output, x); }},

      builtin::variable("current-input-port",
                        [](machine& vm) {
                          return ports::make_current(vm, "current-input-port",
                                                     port::make(vm, port::input, {}));
                        }),
      builtin::variable("current-output-port",
                        [](machine& vm) {
                          return ports::make_current(vm, "current-output-port",
                                                     port::make(vm, port::output));
                        }),
      builtin::variable("current-error-port",
                        [](machine& vm) {
                          return ports::make_current(
                              vm, "current-error-port",
                              port::make(vm, port::output | port::for_errors));
                        }),

      {"close-port", [](runtime& vm, port& p) { return p.close(vm) ? unspecified : failure; }},
      {"close-input-port",
       [](runtime& vm, word x) { return ports::close_for(vm, port::input, x); }},
      {"close-output-port",
       [](runtime& vm, word x) { return ports::close_for(vm, port::output, x); }},
      {"call-with-port", R"scheme(
        (lambda (port use)
          (unless (port? port) (%wrong-argument 'call-with-port 1 "a port" port))
          (%expect-procedure 'call-with-port 2 use)
          (call-with-values (lambda () (use port))
            (lambda results
              (close-port port)
              (apply values results)))))scheme"},

      {"open-input-string",
       [](heap& memory, const string& text) -> port* {
         if (!memory.spend(text_steps(text.size()))) return nullptr;
         return ports::reading_from(memory, port::textual, utf8_length(text, 0, text.size()),
                                    [&](char* room) { encode_utf8(text, 0, text.size(), room); });
       }},
      {"open-input-bytevector",
       [](heap& memory, const bytevector& data) {
         return ports::reading_from(memory, port::binary, data.size(), [&](char* room) {
           std::copy_n(trailing<char>(&data), data.size(), room);
         });
       }},
      {"open-output-string",
       [](heap& memory) { return &port::make(memory, port::output | port::textual); }},
      {"open-output-bytevector",
       [](heap& memory) { return &port::make(memory, port::output | port::binary); }},
      {"get-output-string",
       [](machine& vm, word x) {
         if (!ports::gathers(port::textual, x)) {
           return vm.wrong_argument(0, "a port made by open-output-string", x);
         }
         return result_word(try_make_string(vm, x.as<port>().buffered()));
       }},
      {"get-output-bytevector",
       [](machine& vm, word x) {
         if (!ports::gathers(port::binary, x)) {
           return vm.wrong_argument(0, "a port made by open-output-bytevector", x);
         }
         return result_word(try_make_bytevector(vm, x.as<port>().buffered()));
       }},

      {"eof-object", [] { return end_of_file; }},
      {"eof-object?", [](word x) { return x == end_of_file; }},
  };
  return rows;
}

}  // namespace inlay::detail
