// The bodies of environment.hpp and interpreter.hpp for data as text: reading it without evaluating
// it, and writing it so that it reads back.
#pragma once

#include <string>

#include "inlay/detail/number/numeric_vector.hpp"
#include "inlay/detail/text/decoding.hpp"
#include "inlay/detail/text/files.hpp"
#include "inlay/detail/text/json.hpp"
#include "inlay/detail/text/sharing.hpp"

namespace inlay {
namespace detail::hosting {

// It raises, and returns `failure`, unless the text holds exactly one datum.
INLAY_INLINE word only_datum(host& vm, std::string_view bytes, std::string_view name) {
  bool folded = vm.settings.fold_case;
  const word all = vm.read_text(bytes, name, source::data_only, folded);
  if (all == failure) return failure;
  if (all == empty_list) {
    return vm.raise_error(condition_kind::read, "expected a datum, got the end of the text",
                          {vm.make_source(name, ""), 0});
  }
  if (cdr(all) == empty_list) return car(all);
  return vm.raise_error(condition_kind::read, "expected the end of the text after one datum",
                        position_of_car(cdr(all)));
}

// The same for JSON. It gives what a handle to the value should hold.
INLAY_INLINE word only_json(host& vm, std::string_view bytes, std::string_view name) {
  const decoded_text decoded = decode_text(bytes);
  const auto attempt = [&] {
    if (!vm.spend(decoded.text.size() / 64) || !vm.request(decoded.text.size())) return failure;
    const source& text = vm.make_source(name, decoded.text);
    json_reader reader(vm, decoded.text, {});
    const word datum = decoded.error ? failure : reader.read_document();
    if (const std::optional<text_error>& flaw = decoded.error ? decoded.error : reader.error()) {
      return vm.raise_error(condition_kind::read, flaw->message, {text, flaw->offset});
    }
    return datum != failure ? hold_json(vm, datum, text) : failure;
  };
  word held = attempt();
  if (held == failure && vm.stopped() == stop_reason::memory && !vm.failing()) {
    vm.collect_for_room();
    held = attempt();
  }
  return held;
}

template <class Read>
result<value> read_data(const root& scope, Read read) {
  host* vm = host::of(scope);
  if (vm == nullptr) return ownerless_error();
  const host::host_entry entry(*vm);
  const word datum = vm->unwinding() ? failure : read(*vm);
  if (datum == failure) return vm->raised_error();
  const value held = internals::make_value(*vm, datum);
  vm->collect_if_due();
  return held;
}

INLAY_INLINE result<value> read_data_file(const root& scope, const std::string& path,
                                          word (*parse)(host&, std::string_view,
                                                        std::string_view)) {
  return read_data(scope, [&](host& vm) {
    const file_contents file = read_file(vm, path);
    if (file.problem.empty()) return parse(vm, file.bytes, path);
    return vm.raise_error(condition_kind::file, "cannot read " + path + ": " + file.problem);
  });
}

INLAY_INLINE result<value> read_json(const environment& scope, std::string_view text,
                                     std::string_view name) {
  return read_data(internals::root_of(scope), [&](host& vm) { return only_json(vm, text, name); });
}

INLAY_INLINE result<value> read_json_file(const environment& scope, const path_text& path) {
  return read_data_file(internals::root_of(scope), path.text, only_json);
}

INLAY_INLINE bool has_notation(word part) {
  return part.is<pair>() || part.is<vector>() || packed_numbers::of(part) || part.is<string>() ||
         part.is<symbol>() || part.is_character() || part.is_boolean() || part == empty_list ||
         is_number(part);
}

// If not, the crossing has been told why.
INLAY_INLINE bool reads_back(crossing& over, word data) {
  const identity_table* containers =
      over.with_room([&] { return find_sharing(over.vm, data, true); });
  if (containers == nullptr) return false;
  word unreadable = has_notation(data) ? absent : data;
  containers->for_each([&](word container, word /*shared*/) {
    for (const word part : printed_parts(container)) {
      if (!has_notation(part)) unreadable = part;
    }
  });
  if (unreadable != absent) over.expected("data that can be read back", unreadable);
  return unreadable == absent;
}

}  // namespace detail::hosting

INLAY_INLINE result<value> environment::try_read(std::string_view text,
                                                 std::string_view name) const {
  return detail::hosting::read_data(
      scope_, [&](detail::hosting::host& vm) { return only_datum(vm, text, name); });
}

INLAY_INLINE result<value> environment::try_read_file(
    const detail::hosting::path_text& path) const {
  return detail::hosting::read_data_file(scope_, path.text, detail::hosting::only_datum);
}

INLAY_INLINE value environment::read(std::string_view text, std::string_view name) const {
  return try_read(text, name).value();
}

INLAY_INLINE value environment::read_file(const detail::hosting::path_text& path) const {
  return try_read_file(path).value();
}

INLAY_INLINE result<std::string> environment::text_of(detail::hosting::crossing& over,
                                                      detail::word made, std::size_t width) {
  if (made == detail::failure || !reads_back(over, over.pin(made))) return over.to_error();
  result<std::string> text =
      detail::hosting::internals::make_value(over.vm, made).try_pretty(width);
  if (!text) return text;
  over.vm.collect_if_due();
  return (over.vm.settings.fold_case ? "#!no-fold-case\n" : "") + *text + "\n";
}

}  // namespace inlay
