// Vectors.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/sequence.hpp"
#include "inlay/detail/library/walk.hpp"
#include "inlay/detail/memory/short_list.hpp"
#include "inlay/detail/vm/operations.hpp"

namespace inlay::detail::vectors {

// A vector of `next()`, called `count` times, or `failure`.
template <class Source>
word generate(heap& memory, std::size_t count, Source next) {
  const vector* made = memory.try_make_vector(count);
  const auto fill = [&](std::size_t from, std::size_t to) {
    for (; from < to; ++from) (*made)[from].initialize(next());
  };
  return made != nullptr && in_pieces(memory, count, 1, fill) ? word(*made) : failure;
}

inline word from_list(machine& vm, word list) {
  const std::optional<std::size_t> length = length_of_argument(vm, 0, list);
  if (!length) return failure;
  return generate(vm, *length, [&] { return car(std::exchange(list, cdr(list))); });
}

inline word to_list(machine& vm, const vector& items, std::optional<word> start,
                    std::optional<word> end) {
  const auto part = sequences::range_argument(vm, 1, items.size(), start, end);
  if (!part) return failure;
  return tabulate_list(vm, part->size(),
                       [&](std::size_t index) -> word { return items[part->start + index]; });
}

inline word fill(machine& vm, vector& items, word item, std::optional<word> start,
                 std::optional<word> end) {
  const auto part = sequences::range_argument(vm, 2, items.size(), start, end);
  const auto store = [&](std::size_t from, std::size_t to) {
    for (slot& each : items.items().subspan(part->start + from, to - from)) each.set(vm, item);
  };
  constexpr std::size_t per_step = sequences::storage<vector>::per_step;
  return part && in_pieces(vm, part->size(), per_step, store) ? unspecified : failure;
}

// What the built-ins that take an index do with anything but a vector.
INLAY_COLD inline word ask_view(machine& vm, view_request request, const word_list& given) {
  if (!is_sequence_view(given[0])) return refuse_argument<vector>(vm, 0, given[0]);
  return vm.use_view(vm, request, given);
}

// The element at `index` of each of a list of vectors and views; #f if one of them is too short.
inline word column(machine& vm, word all, word index) {
  list_builder found(vm);
  root first(vm, empty_list);
  for (const word each : elements(all)) {
    if (!vm.spend()) return failure;
    const slot* held = operations::element(each, index);
    const word item = held != nullptr     ? word(*held)
                      : each.is<vector>() ? absent
                                          : ask_view(vm, view_request::find, {each, index});
    if (item == absent || item == failure) return item == absent ? false_word : failure;
    found.add(item);
    first.set(found.finish());
  }
  return first.get();
}

}  // namespace inlay::detail::vectors

namespace inlay::detail {

INLAY_INLINE std::span<const builtin> vector_builtins() {
  using bound = std::optional<word>;
  static constexpr builtin rows[] = {
      {"vector?", "value", "True of a vector.",
       [](word x) { return x.is<vector>() || is_sequence_view(x); }},
      {"make-vector", "length [fill]", "A new vector in which each element is fill.",
       [](heap& memory, std::uint64_t size, std::optional<word> fill) {
         return memory.try_make_vector(size, fill.value_or(unspecified));
       }},
      {"vector", "value ...", "A new vector of the values.",
       [](heap& memory, arguments items) {
         const word* next = items.data();
         return vectors::generate(memory, items.size(), [&] { return *next++; });
       }},
      {"vector-length", "vector", "The number of elements.",
       [](machine& vm, word items) {
         if (items.is<vector>()) return word::fixnum(items.as<vector>().size());
         return vectors::ask_view(vm, view_request::size, {items});
       }},
      {"vector-ref", "vector index", "The element at index, counting from 0.",
       [](machine& vm, word items, word index) -> word {
         if (!items.is<vector>())
           return vectors::ask_view(vm, view_request::element, {items, index});
         const slot* held = operations::element(items, index);
         return held != nullptr ? word(*held) : vm.bad_index(1, items.as<vector>().size(), index);
       }},
      {"vector-set!", "vector index value", "Stores the value at index.",
       [](machine& vm, word items, word index, word item) {
         if (!items.is<vector>())
           return vectors::ask_view(vm, view_request::store, {items, index, item});
         slot* held = operations::element(items, index);
         if (held == nullptr) return vm.bad_index(1, items.as<vector>().size(), index);
         held->set(vm, item);
         return unspecified;
       }},
      {"list->vector", "list", "A new vector of a list's elements.",
       [](machine& vm, word list) { return vectors::from_list(vm, list); }},
      {"vector->list", "vector [start [end]]", "A list of the elements from start up to end.",
       [](machine& vm, const vector& items, bound start, bound end) {
         return vectors::to_list(vm, items, start, end);
       }},
      {"vector-fill!", "vector value [start [end]]",
       "Stores the value at each index from start up to end.",
       [](machine& vm, vector& items, word item, bound start, bound end) {
         return vectors::fill(vm, items, item, start, end);
       }},
      {"vector-copy", "vector [start [end]]", "A new vector of the elements from start up to end.",
       sequences::copy<vector>{}},
      {"vector-copy!", "to at from [start [end]]",
       "Copies the elements of from into to, starting at the index at.",
       sequences::copy_into<vector>{}},
      {"vector-append", "vector ...", "A new vector that joins the vectors.",
       sequences::append<vector>{}},

      {"%column",
       [](machine& vm, word all, word index) { return vectors::column(vm, all, index); }},
  };
  return rows;
}

}  // namespace inlay::detail
