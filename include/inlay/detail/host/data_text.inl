// The bodies of environment.hpp for data as text: reading it without evaluating it, and writing it
// so that it reads back.
#pragma once

#include <string>

#include "inlay/detail/number/numeric_vector.hpp"
#include "inlay/detail/text/files.hpp"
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
  return detail::hosting::read_data(scope_, [&](detail::hosting::host& vm) {
    const detail::file_contents file = detail::read_file(vm, path.text);
    if (file.problem.empty()) return only_datum(vm, file.bytes, path.text);
    return vm.raise_error(detail::condition_kind::file,
                          "cannot read " + path.text + ": " + file.problem);
  });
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
