#pragma once

#include <algorithm>
#include <cstdio>
#include <memory>
#include <string>
#include <utility>

#include "inlay/detail/library/port.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/strings.hpp"

namespace inlay::detail {

namespace ports {

inline constexpr foreign_class stream_class = {
    "file", [](void* payload) { delete static_cast<file_stream*>(payload); }};

// A call of the C library, or of the host's sink, costs this much however little it moves.
inline constexpr std::uint64_t transfer_steps = 2;

inline bool went_well(machine& vm, file_stream& stream) {
  const std::string problem = stream.take_problem();
  if (!problem.empty()) vm.fail(problem, condition_kind::file);
  return problem.empty();
}

inline void write_standard(const runtime_settings& settings, bool error, std::string_view text) {
  if (const auto& sink = error ? settings.error_output : settings.output) return sink(text);
  // Where both go to one place, they should arrive in order.
  if (error) std::fflush(stdout);
  std::fwrite(text.data(), 1, text.size(), error ? stderr : stdout);
}

}  // namespace ports

INLAY_INLINE port& port::make(heap& memory, unsigned kind) {
  port& made = memory.make<port>();
  made.flags = static_cast<std::uint16_t>(kind);
  return made;
}

INLAY_INLINE port& port::make(heap& memory, unsigned kind, file_stream opened) {
  port& made = make(memory, kind);
  auto stream = std::make_unique<file_stream>(std::move(opened));
  made.file.initialize(memory.make_foreign(ports::stream_class, stream.release(), BUFSIZ));
  return made;
}

INLAY_INLINE char* port::room_for(heap& memory, std::uint64_t count) {
  const bytevector* room = buffer.try_as<bytevector>();
  if (room == nullptr || count > room->size() - end) {
    const std::string_view kept = buffered();
    // With as much again to spare, each byte is moved only a few times.
    const std::uint64_t wanted = std::uint64_t{2} * kept.size() + count;
    if (room == nullptr || wanted > room->size()) room = memory.try_make_bytevector(wanted);
    if (room == nullptr) return nullptr;
    std::copy(kept.begin(), kept.end(), trailing<char>(room));
    buffer.set(memory, *room);
    start = 0;
    end = kept.size();
  }
  return trailing<char>(room) + end;
}

INLAY_INLINE port::supply port::fill(runtime& vm, std::uint64_t wanted) {
  if (in_memory()) return supply::ended;
  if (has(standard)) {
    if (!vm.settings.process) {
      vm.fail("cannot read standard input unless the host grants inlay::access::process",
              condition_kind::file);
      return supply::failed;
    }
    // A prompt should be seen before the script waits for the answer.
    std::fflush(stdout);
  }
  const auto most = static_cast<std::size_t>(
      has(textual) ? file_stream::longest_piece : (std::min)(wanted, std::uint64_t{1} << 16));
  char* room = room_for(vm, most);
  if (room == nullptr) return supply::failed;
  const std::size_t count =
      has(textual) ? stream()->read_text().copy(room, most)
                   : stream()->read_bytes({reinterpret_cast<std::uint8_t*>(room), most});
  end += count;
  if (!ports::went_well(vm, *stream()) || !vm.spend(ports::transfer_steps + count / 16)) {
    return supply::failed;
  }
  return count > 0 ? supply::more : supply::ended;
}

INLAY_INLINE bool port::put(runtime& vm, std::string_view bytes) {
  if (bytes.empty()) return true;
  if (!vm.spend(text_steps(bytes.size()) + (in_memory() ? 0 : ports::transfer_steps))) return false;
  if (has(standard)) {
    ports::write_standard(vm.settings, has(for_errors), bytes);
    return true;
  }
  if (file_stream* target = stream()) {
    target->write(bytes);
    return ports::went_well(vm, *target);
  }
  char* room = room_for(vm, bytes.size());
  if (room != nullptr) end += bytes.copy(room, bytes.size());
  return room != nullptr;
}

INLAY_INLINE bool port::flush(runtime& vm) {
  if (in_memory()) return true;
  if (!vm.spend(system_call_steps)) return false;
  if (has(standard)) {
    std::fflush(has(for_errors) ? stderr : stdout);
    return true;
  }
  stream()->flush();
  return ports::went_well(vm, *stream());
}

INLAY_INLINE bool port::close(runtime& vm) {
  mark_as(closed);
  if (has(input)) {
    buffer.set(vm, unspecified);
    start = end = 0;
  }
  if (stream() == nullptr) return true;
  stream()->close();
  return ports::went_well(vm, *stream());
}

INLAY_INLINE std::string port_description(unsigned kind) {
  const char* const holding = (kind & port::textual) != 0  ? "a textual "
                              : (kind & port::binary) != 0 ? "a binary "
                                                           : "an ";
  return concatenate({holding, (kind & port::input) != 0 ? "input port" : "output port"});
}

INLAY_INLINE port* usable_port(runtime& vm, unsigned kind, std::size_t index,
                               std::optional<word> given) {
  const std::string_view current =
      (kind & port::input) != 0 ? "current-input-port" : "current-output-port";
  const word chosen = given ? *given : machine::parameter_value(vm.built_in(current));
  port* found = chosen.try_as<port>();
  if (found == nullptr || !found->is_all(kind)) {
    if (given) {
      vm.wrong_argument(index, port_description(kind), chosen);
    } else {
      vm.fail(concatenate({"expected ", current, " to be ", port_description(kind)}));
    }
    return nullptr;
  }
  if (!found->has(port::closed)) return found;
  vm.fail("the port is closed");
  return nullptr;
}

}  // namespace inlay::detail
