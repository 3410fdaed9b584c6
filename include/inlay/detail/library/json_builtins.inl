// What SRFI 180 needs from C++: reading JSON from a port, and its errors. The rest is in
// scm/built_ins/json_reading.scm and json_writing.scm.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/port.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/decoding.hpp"
#include "inlay/detail/text/json.hpp"
#include "inlay/detail/text/location.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/strings.hpp"

namespace inlay::detail {

namespace json_ports {

// A JSON error is an error object that has its reason, a string, for a cause.
INLAY_COLD inline word raise(machine& vm, condition_kind kind, word who, std::string_view reason) {
  const std::string message = concatenate({who.as<symbol>().name(), ": ", reason});
  auto& made = vm.make<condition>(make_string(vm, message), empty_list);
  made.flags = static_cast<std::uint16_t>(kind);
  made.cause.initialize(make_string(vm, reason));
  return vm.raise(made);
}

// The C++ side of the vector that %json-input makes. It lasts for one call of a built-in, and takes
// text out of the port only once that call cannot be made again.
class input final : public json_supply {
 public:
  input(runtime& vm, const vector& state) : vm_(vm), state_(state), from_(state[0].as<port>()) {
    // A file's byte-order mark never reaches its port.
    if (holds_whole_text() && from_.start == 0 && from_.buffered().starts_with(utf8_mark)) {
      from_.start = utf8_mark.size();
    }
  }

  // The next whole value, or with a `place` the next event.
  word read(word place, std::uint64_t depth) {
    json_limits limits;
    if (state_[depth_limit].is_fixnum()) limits.depth = state_[depth_limit].as_index();
    if (state_[characters_left].is_fixnum()) limits.characters = state_[characters_left].as_index();
    json_reader reader(vm_, from_.buffered(), limits, this);
    const word made = place.is_fixnum()
                          ? event(reader, static_cast<json_place>(place.as_index()), depth)
                          : reader.read();
    // The machine would call again after a shortage of memory, which is no good if text is gone.
    if (vm_.stopped() != stop_reason::none) return forgot_ ? vm_.fail_to_host() : failure;
    if (outcome_ != absent) return give_up();
    if (!reader.error()) {
      use(reader.offset());
      return made;
    }
    use(reader.error()->offset);
    fail(reader.error()->message);
    // A caller that tries again must get further. Within a value it has, and the character may be
    // the one that starts the next record.
    if (reader.error()->offset == 0 && depth == 0 && !forgot_) take_character();
    return failure;
  }

  word peek() {
    const std::string_view text = from_.buffered().empty() ? extended() : from_.buffered();
    if (outcome_ != absent) return give_up();
    return text.empty() ? end_of_file : word::character(decode_utf8(text).code);
  }

  void take_character() {
    if (!from_.buffered().empty()) use(announced_length(from_.buffered()[0]));
  }

  // Raises an error at the next character.
  INLAY_COLD word fail(std::string_view cause) {
    std::uint64_t at_line = state_[line].as_index();
    std::uint64_t at_column = state_[column].as_index();
    if (from_.start != 0 && state_[generator] == false_word) {
      // The buffer may still have text that was read before this input was made.
      std::string_view used(from_.buffered().data() - from_.start, from_.start);
      if (used.starts_with(utf8_mark)) used.remove_prefix(utf8_mark.size());
      vm_.owe(text_steps(used.size()));
      const line_and_column found = locate(used, used.size());
      at_line = (std::max)(at_line, std::uint64_t{found.line});
      at_column = (std::max)(at_column, std::uint64_t{found.column});
    }
    return raise(vm_, condition_kind::read, state_[who],
                 concatenate({"line ", at_line, ", column ", at_column, ": ", cause}));
  }

  std::string_view extended() override {
    if (outcome_ != absent) return from_.buffered();
    const std::size_t before = from_.buffered().size();
    if (from_.has(port::closed)) {
      outcome_ =
          vm_.raise_error(condition_kind::assertion,
                          concatenate({state_[who].as<symbol>().name(), ": the port is closed"}));
    } else if (is_procedure(state_[generator])) {
      outcome_ = unspecified;
    } else if (from_.fill(vm_) == port::supply::failed) {
      outcome_ = failure;
      undecodable_ = first_undecodable(before);
    }
    return from_.buffered();
  }

  // Without this, the port's buffer would grow to hold all of a large file. Under a memory limit it
  // must, so that the read can start again after a collection.
  bool forget(std::size_t bytes) override {
    if (from_.in_memory() || vm_.memory_limit() != 0 || outcome_ != absent) return false;
    use(bytes);
    return forgot_ = true;
  }

 private:
  enum : std::uint8_t { who = 1, generator, depth_limit, characters_left, line, column };

  bool holds_whole_text() const { return from_.in_memory() && state_[generator] == false_word; }

  word event(json_reader& reader, json_place at, std::uint64_t depth) {
    static constexpr const char* names[] = {"array-start", "array-end", "object-start",
                                            "object-end"};
    switch (const json_event found = reader.next(at, depth)) {
      case json_event::failed: return failure;
      case json_event::scalar: return reader.scalar();
      case json_event::key: return result_word(try_make_string(vm_, reader.key()));
      default: return vm_.intern(names[static_cast<std::size_t>(found)]);
    }
  }

  // Takes so many bytes out of the port, and keeps count.
  void use(std::size_t bytes) {
    std::string_view used = from_.buffered().substr(0, bytes);
    from_.start += bytes;
    if (state_[characters_left].is_fixnum()) {
      const std::uint64_t left = state_[characters_left].as_index();
      const std::uint64_t count = count_valid_characters(used);
      state_[characters_left].set(vm_, word::fixnum(left - (std::min)(left, count)));
    }
    if (holds_whole_text()) return;
    std::uint64_t lines = 0;
    for (std::size_t end = used.find('\n'); end != std::string_view::npos; end = used.find('\n')) {
      used.remove_prefix(end + 1);
      ++lines;
    }
    const std::uint64_t first_column = lines == 0 ? state_[column].as_index() : 1;
    state_[line].set(vm_, word::fixnum(state_[line].as_index() + lines));
    state_[column].set(vm_, word::fixnum(first_column + count_valid_characters(used)));
  }

  // After the port has failed: where its text stops being Unicode, if that is why. Bad bytes have
  // become U+FFFD, and a file in an encoding that ports do not take fails at every read.
  INLAY_COLD std::size_t first_undecodable(std::size_t known_good) {
    if (vm_.stopped() != stop_reason::none) return std::string_view::npos;
    if (from_.buffered().empty() && !from_.has(port::standard)) {
      if (from_.reader().read_text(vm_).empty() &&
          from_.reader().take_problem().ends_with(unreadably_wide_message())) {
        return 0;
      }
    }
    return from_.buffered().find("\xEF\xBF\xBD", known_good);
  }

  INLAY_COLD word give_up() {
    if (undecodable_ == std::string_view::npos) return outcome_;
    use(undecodable_);
    return fail("the file is not UTF-8; save it as UTF-8");
  }

  runtime& vm_;
  const vector& state_;
  port& from_;
  // Once the supply of text has broken off: `failure`, or unspecified if a generator has more.
  word outcome_ = absent;
  bool forgot_ = false;
  std::size_t undecodable_ = std::string_view::npos;
};

inline word make_limit(runtime& vm, std::string_view name) {
  return vm.make_parameter(vm.intern(name), word::flonum(infinity),
                           vm.built_in(concatenate({"%", name})));
}

}  // namespace json_ports

INLAY_INLINE std::span<const builtin> json_builtins() {
  using json_ports::input;
  static constexpr builtin rows[] = {
      builtin::variable(
          "json-nesting-depth-limit",
          "The deepest nesting that JSON may have when it is read; 10,000 while this is +inf.0.",
          [](runtime& vm) { return json_ports::make_limit(vm, "json-nesting-depth-limit"); }),
      builtin::variable(
          "json-number-of-character-limit",
          "The most characters that one JSON value may have when it is read.",
          [](runtime& vm) { return json_ports::make_limit(vm, "json-number-of-character-limit"); }),

      // These two give the unspecified value if the input's generator must first be asked for more.
      {"%json-scan", [](runtime& vm, const vector& state, word place,
                        std::uint64_t depth) { return input(vm, state).read(place, depth); }},
      {"%json-look", [](runtime& vm, const vector& state) { return input(vm, state).peek(); }},
      {"%json-skip!", [](runtime& vm, const vector& state) { input(vm, state).take_character(); }},
      {"%json-add!",
       [](runtime& vm, port& to, char32_t code) {
         char bytes[longest_utf8];
         encode_utf8(code, bytes);
         return to.put(vm, {bytes, utf8_length(code)}) ? unspecified : failure;
       }},

      // `blamed` is an input, or else the name of a procedure that writes.
      {"%json-error",
       [](runtime& vm, word blamed, const string& cause, std::optional<word> got) {
         const std::string reason = concatenate({to_utf8(cause), got ? describe(vm, *got) : ""});
         return blamed.is<vector>() ? input(vm, blamed.as<vector>()).fail(reason)
                                    : json_ports::raise(vm, condition_kind::error, blamed, reason);
       }},
      {"%json-reason",
       [](word x) {
         return x.is<condition>() && x.as<condition>().cause.is<string>()
                    ? word(x.as<condition>().cause)
                    : false_word;
       }},
  };
  return rows;
}

}  // namespace inlay::detail
