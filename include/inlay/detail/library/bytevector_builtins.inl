// Bytevectors.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/sequence.hpp"

namespace inlay::detail {

namespace bytevectors {

inline word filled(heap& memory, std::uint64_t size, std::byte fill) {
  const bytevector* made = memory.try_make_bytevector(size);
  const auto store = [&](std::size_t from, std::size_t to) {
    std::fill_n(trailing<std::byte>(made) + from, to - from, fill);
  };
  constexpr std::size_t per_step = sequences::storage<bytevector>::per_step;
  return made != nullptr && in_pieces(memory, made->size(), per_step, store) ? word(*made)
                                                                             : failure;
}

inline word of_arguments(machine& vm, arguments given) {
  using byte = parameter<std::byte>;
  const bytevector* made = vm.spend(given.size()) ? vm.try_make_bytevector(given.size()) : nullptr;
  if (made == nullptr) return failure;
  for (std::size_t index = 0; index < given.size(); ++index) {
    if (!byte::accepts(given[index])) return vm.wrong_argument(index, byte::expected, given[index]);
    trailing<std::byte>(made)[index] = byte::get(given[index]);
  }
  return *made;
}

}  // namespace bytevectors

INLAY_INLINE std::span<const builtin> bytevector_builtins() {
  static constexpr builtin rows[] = {
      {"bytevector?", "value", "True of a bytevector.", [](word x) { return x.is<bytevector>(); }},
      {"make-bytevector", "length [fill]", "A new bytevector in which each byte is fill, or 0.",
       [](heap& memory, std::uint64_t size, std::optional<std::byte> fill) {
         return bytevectors::filled(memory, size, fill.value_or(std::byte{0}));
       }},
      {"bytevector", "byte ...", "A new bytevector of the bytes.",
       [](machine& vm, arguments given) { return bytevectors::of_arguments(vm, given); }},
      {"bytevector-length", "bytevector", "The number of bytes.",
       [](const bytevector& data) { return data.size(); }},
      {"bytevector-u8-ref", "bytevector index", "The byte at index, counting from 0.",
       [](machine& vm, const bytevector& data, word index) {
         if (index.as_index() >= data.size()) return vm.bad_index(1, data.size(), index);
         return word::fixnum(data.bytes()[static_cast<std::size_t>(index.as_index())]);
       }},
      {"bytevector-u8-set!", "bytevector index byte", "Stores the byte at index.",
       [](machine& vm, bytevector& data, word index, std::byte item) {
         if (index.as_index() >= data.size()) return vm.bad_index(1, data.size(), index);
         trailing<std::byte>(&data)[index.as_index()] = item;
         return unspecified;
       }},
      {"bytevector-copy", "bytevector [start [end]]",
       "A new bytevector of the bytes from start up to end.", sequences::copy<bytevector>{}},
      {"bytevector-copy!", "to at from [start [end]]",
       "Copies the bytes of from into to, starting at the index at.",
       sequences::copy_into<bytevector>{}},
      {"bytevector-append", "bytevector ...", "A new bytevector that joins the bytevectors.",
       sequences::append<bytevector>{}},
  };
  return rows;
}

}  // namespace inlay::detail
