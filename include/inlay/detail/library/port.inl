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
inline constexpr foreign_class writer_class = {
    "file", [](void* payload) { delete static_cast<file_writer*>(payload); }};

// A call of the C library, or of the host's sink, costs this much however little it moves.
inline constexpr std::uint64_t transfer_steps = 2;

inline bool went_well(machine& vm, file_stream& stream) {
  const std::string problem = stream.take_problem();
  if (!problem.empty()) vm.fail(problem, condition_kind::file);
  return problem.empty();
}

// After a writer has failed.
inline bool report(machine& vm, file_writer& writer) {
  const std::string problem = writer.take_problem();
  if (!problem.empty()) vm.fail(problem, condition_kind::file);
  return false;
}

inline bool flush(machine& vm, file_writer& writer) {
  return writer.flush(vm) || report(vm, writer);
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

INLAY_INLINE port& port::make_writing(runtime& vm, unsigned kind, file_handle opened,
                                      std::string name) {
  port& made = make(vm, kind);
  auto writer = std::make_unique<file_writer>(vm.outputs, std::move(opened), std::move(name));
  made.file.initialize(vm.make_foreign(ports::writer_class, writer.release(), BUFSIZ));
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
    if (!ports::flush(vm, vm.outputs.standard_output)) return supply::failed;
  }
  const auto most = static_cast<std::size_t>(
      has(textual) ? file_stream::longest_piece : (std::min)(wanted, std::uint64_t{1} << 16));
  char* room = room_for(vm, most);
  if (room == nullptr) return supply::failed;
  const std::size_t count =
      has(textual) ? reader().read_text(vm).copy(room, most)
                   : reader().read_bytes(vm, {reinterpret_cast<std::uint8_t*>(room), most});
  end += count;
  if (!ports::went_well(vm, reader()) || !vm.spend(ports::transfer_steps + count / 16)) {
    return supply::failed;
  }
  return count > 0 ? supply::more : supply::ended;
}

INLAY_INLINE bool port::put(runtime& vm, std::string_view bytes) {
  if (bytes.empty()) return true;
  if (!vm.spend(text_steps(bytes.size()) + (in_memory() ? 0 : ports::transfer_steps))) return false;
  if (has(standard)) {
    if (const auto& sink = has(for_errors) ? vm.settings.error_output : vm.settings.output) {
      sink(bytes);
      return true;
    }
    // Where both go to one place, they should arrive in order.
    if (has(for_errors) && !ports::flush(vm, vm.outputs.standard_output)) return false;
  }
  if (!in_memory()) return writer(vm).write(vm, bytes) || ports::report(vm, writer(vm));
  char* room = room_for(vm, bytes.size());
  if (room != nullptr) end += bytes.copy(room, bytes.size());
  return room != nullptr;
}

INLAY_INLINE bool port::flush(runtime& vm) {
  return in_memory() || (vm.spend(system_call_steps) && ports::flush(vm, writer(vm)));
}

INLAY_INLINE bool port::close(runtime& vm) {
  mark_as(closed);
  if (has(output)) {
    return in_memory() || writer(vm).close(vm) || ports::report(vm, writer(vm));
  }
  buffer.set(vm, unspecified);
  start = end = 0;
  if (!in_memory()) reader().close();
  return true;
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
