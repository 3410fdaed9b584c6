// SRFI 4. The ten types share eight natives, each of which learns its type from the name that it
// was given: f32vector-ref and s8vector-ref are one function.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <optional>
#include <string_view>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/walk.hpp"
#include "inlay/detail/number/numeric_vector.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/text/printer.hpp"

namespace inlay::detail {

namespace numeric_vectors {

// The type whose tag comes before "vector" in the name of the running native.
inline element_type type_named(arguments given) {
  std::string_view name = given.callee().name.as<symbol>().name();
  name = name.substr(0, name.find("vector"));
  std::size_t index = 0;
  while (!name.ends_with(element_formats[index].tag)) ++index;
  return static_cast<element_type>(index);
}

// The first argument, if it is of the type that the running native's name starts with. Two
// characters tell the tags apart.
INLAY_ALWAYS_INLINE std::optional<packed_numbers> own_vector(arguments given) {
  const std::optional<packed_numbers> items = packed_numbers::of(given[0]);
  const char* name = given.callee().name.as<symbol>().name().data();
  const bool is_own = items && std::memcmp(format_of(items->type).tag.data(), name, 2) == 0;
  return is_own ? items : std::nullopt;
}

// For a native that has found a fault in its vector, its index or its element. It reports the
// first.
INLAY_COLD inline word refuse(machine& vm, arguments given) {
  const element_format& format = format_of(type_named(given));
  const std::optional<packed_numbers> items = own_vector(given);
  if (!items) return vm.wrong_argument(0, format.whole, given[0]);
  if (given[1].as_index() >= items->size) return vm.bad_index(1, items->size, given[1]);
  return vm.wrong_argument(2, format.element, given[2]);
}

inline word test(machine& /*vm*/, arguments given) {
  return word::boolean(own_vector(given).has_value());
}

inline word length(machine& vm, arguments given) {
  const std::optional<packed_numbers> items = own_vector(given);
  return items ? word::fixnum(items->size) : refuse(vm, given);
}

inline word ref(machine& vm, arguments given) {
  const std::optional<packed_numbers> items = own_vector(given);
  if (!items || given[1].as_index() >= items->size) return refuse(vm, given);
  return items->at(vm, static_cast<std::size_t>(given[1].as_index()));
}

inline word set(machine& vm, arguments given) {
  const std::optional<packed_numbers> items = own_vector(given);
  if (!items || given[1].as_index() >= items->size || !fits_element(items->type, given[2]))
    return refuse(vm, given);
  const auto index = static_cast<std::size_t>(given[1].as_index());
  return items->store(vm, index, given[2]) ? unspecified : failure;
}

inline word filled(machine& vm, arguments given) {
  const element_type type = type_named(given);
  const word fill = given.size() == 2 ? given[1] : word::fixnum(0);
  if (!accept_argument<std::uint64_t>(vm, given, 0)) return failure;
  if (!fits_element(type, fill)) return vm.wrong_argument(1, format_of(type).element, fill);
  const word made = try_make_numbers(vm, type, given[0].as_index());
  if (made == failure || given[0].as_index() == 0) return made;
  const packed_numbers items = *packed_numbers::of(made);
  if (!items.store(vm, 0, fill)) return failure;
  // Each pass doubles the part that is filled.
  const std::size_t bytes = items.size * format_of(type).bytes;
  for (std::size_t done = format_of(type).bytes; done < bytes; done *= 2) {
    if (!vm.spend(done / 128)) return failure;
    std::memcpy(items.data + done, items.data, (std::min)(done, bytes - done));
  }
  return made;
}

inline word of_arguments(machine& vm, arguments given) {
  const element_type type = type_named(given);
  const word made = vm.spend(given.size()) ? try_make_numbers(vm, type, given.size()) : failure;
  for (std::size_t index = 0; made != failure && index < given.size(); ++index) {
    if (!fits_element(type, given[index]))
      return vm.wrong_argument(index, format_of(type).element, given[index]);
    if (!packed_numbers::of(made)->store(vm, index, given[index])) return failure;
  }
  return made;
}

inline word of_list(machine& vm, arguments given) {
  const element_type type = type_named(given);
  const std::optional<std::size_t> size = length_of_argument(vm, 0, given[0]);
  const word made = size ? try_make_numbers(vm, type, *size) : failure;
  if (made == failure) return failure;
  std::size_t index = 0;
  for (const word item : elements(given[0])) {
    if (!fits_element(type, item))
      return vm.wrong_argument(0, concatenate({format_of(type).element, " in the list"}), item);
    if (!packed_numbers::of(made)->store(vm, index++, item)) return failure;
  }
  return made;
}

inline word to_list(machine& vm, arguments given) {
  const std::optional<packed_numbers> items = own_vector(given);
  if (!items) return refuse(vm, given);
  return tabulate_list(vm, items->size, [&](std::size_t index) { return items->at(vm, index); });
}

constexpr builtin row(std::string_view name, const char* takes, const char* does,
                      native_function call, std::uint32_t fewest, std::uint32_t most) {
  builtin made(name, takes, does, control{}, fewest, most);
  made.written_as = builtin::form::native;
  made.call = call;
  return made;
}

}  // namespace numeric_vectors

// clang-format off
#define INLAY_ROWS_FOR(name, holding)                                                          \
  row(name "?", "value", "True of a vector of " holding ".", test, 1, 1),                      \
  row("make-" name, "length [fill]", "A new vector of " holding ", each of them fill, or 0.",  \
      filled, 1, 2),                                                                           \
  row(name, "number ...", "A new vector of the numbers, as " holding ".",                      \
      of_arguments, 0, native::any_count),                                                     \
  row(name "-length", name, "The number of elements.", length, 1, 1),                          \
  row(name "-ref", name " index", "The element at index, counting from 0.", ref, 2, 2),        \
  row(name "-set!", name " index number", "Stores the number at index.", set, 3, 3),           \
  row(name "->list", name, "A list of the elements.", to_list, 1, 1),                          \
  row("list->" name, "list", "A new vector of the list's numbers, as " holding ".", of_list, 1, 1)
// clang-format on

INLAY_INLINE std::span<const builtin> numeric_vector_builtins() {
  using namespace numeric_vectors;  // NOLINT(google-build-namespaces): within this function only
  static constexpr builtin rows[] = {
      INLAY_ROWS_FOR("u8vector", "unsigned 8-bit integers"),
      INLAY_ROWS_FOR("s8vector", "signed 8-bit integers"),
      INLAY_ROWS_FOR("u16vector", "unsigned 16-bit integers"),
      INLAY_ROWS_FOR("s16vector", "signed 16-bit integers"),
      INLAY_ROWS_FOR("u32vector", "unsigned 32-bit integers"),
      INLAY_ROWS_FOR("s32vector", "signed 32-bit integers"),
      INLAY_ROWS_FOR("u64vector", "unsigned 64-bit integers"),
      INLAY_ROWS_FOR("s64vector", "signed 64-bit integers"),
      INLAY_ROWS_FOR("f32vector", "floats"),
      INLAY_ROWS_FOR("f64vector", "doubles"),
  };
  return rows;
}

#undef INLAY_ROWS_FOR

}  // namespace inlay::detail
