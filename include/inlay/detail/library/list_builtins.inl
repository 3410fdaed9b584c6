// The list procedures of R7RS that never call a script's code.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "inlay/detail/library/equality.hpp"
#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/walk.hpp"
#include "inlay/detail/number/number.hpp"

namespace inlay::detail::lists {

// Copies of the first `count` pairs of `list`, and then `tail`.
inline word copy_onto(heap& memory, word list, std::size_t count, word tail) {
  if (!memory.request(count, sizeof(pair))) return failure;
  list_builder copy(memory);
  const auto extend = [&](std::size_t from, std::size_t to) {
    for (; from < to; ++from, list = cdr(list)) copy.add(car(list));
  };
  return in_pieces(memory, count, 1, extend) ? copy.finish(tail) : failure;
}

inline word copy(machine& vm, word list) {
  const list_shape shape = measure_list(vm, list);
  if (shape.tail == failure) return failure;
  if (shape.tail == absent) return vm.wrong_argument(0, "a list that is not circular", list);
  return copy_onto(vm, list, shape.pairs, shape.tail);
}

inline word append(machine& vm, arguments given) {
  if (given.empty()) return empty_list;
  std::uint64_t total = 0;
  for (std::size_t index = 0; index + 1 < given.size(); ++index) {
    const std::optional<std::size_t> length = length_of_argument(vm, index, given[index]);
    if (!length || !vm.spend()) return failure;
    total += *length;
  }
  if (!vm.request(total, sizeof(pair))) return failure;
  list_builder joined(vm);
  for (const word list : given.first(given.size() - 1)) {
    for (const word item : elements(list)) {
      if (!vm.spend()) return failure;
      joined.add(item);
    }
  }
  return joined.finish(given.back());
}

// `list` must be known to end.
inline word reverse(heap& memory, word list) {
  word reversed = empty_list;
  for (const word item : elements(list)) {
    if (!memory.spend()) return failure;
    reversed = memory.cons(item, reversed);
  }
  return reversed;
}

// What follows `count` pairs of `list`. With `to_element`, that must be a pair too.
inline word skip(machine& vm, word list, std::uint64_t count, bool to_element) {
  word rest = list;
  std::uint64_t passed = 0;
  for (; passed < count && rest.is<pair>(); ++passed, rest = cdr(rest)) {
    if (!vm.spend()) return failure;
  }
  if (passed == count && (!to_element || rest.is<pair>())) return rest;
  if (rest != empty_list) return vm.wrong_argument(0, "a list", list);
  return vm.bad_index(1, static_cast<std::size_t>(passed) + (to_element ? 0 : 1),
                      word::fixnum(count));
}

// Each of these three says whether an item ends a search for `sought`. They also end the search if
// the meter refuses; the caller then finds that the meter has stopped.
struct by_eq {
  static bool ends(heap& /*memory*/, word sought, word item) { return sought == item; }
};
struct by_eqv {
  static bool ends(heap& memory, word sought, word item) {
    if (sought == item) return true;
    if (sought.is_fixnum() || !(is_number(sought) || sought.is<foreign>())) return false;
    return !memory.spend(comparison_cost(sought)) || eqv(sought, item);
  }
};
struct by_equal {
  static bool ends(heap& memory, word sought, word item) {
    return equal(memory, sought, item).value_or(true);
  }
};

enum class search : std::uint8_t { member, association };

// The tail or the entry that was sought, #f if there is none, or `absent` if `list` is malformed.
template <search Kind, class Test>
word find(heap& memory, word sought, word list) {
  const auto ends = [&](word item) {
    if (Kind == search::member) return Test::ends(memory, sought, item);
    return !item.is<pair>() || Test::ends(memory, sought, car(item));
  };
  const word tail = search_list(memory, list, ends).tail;
  if (tail == failure || memory.stopped() != stop_reason::none) return failure;
  if (!tail.is<pair>()) return tail == empty_list ? false_word : absent;
  if (Kind == search::member) return tail;
  return car(tail).is<pair>() ? car(tail) : absent;
}

template <search Kind, class Test>
struct checked_search {
  word operator()(machine& vm, word sought, word list) const {
    const word found = find<Kind, Test>(vm, sought, list);
    if (found != absent) return found;
    return vm.wrong_argument(1, Kind == search::member ? "a list" : "a list of pairs", list);
  }
};

// For `member` and `assoc`, which report a malformed list themselves when this gives #t.
template <search Kind>
struct equal_search {
  word operator()(heap& memory, word sought, word list) const {
    const word found = find<Kind, by_equal>(memory, sought, list);
    return found == absent ? true_word : found;
  }
};

// #t for a list that ends in `tail`, as `measure_list` gives it.
inline word ends_in(heap& memory, word list, word tail) {
  const word found = measure_list(memory, list).tail;
  return found == failure ? failure : word::boolean(found == tail);
}

}  // namespace inlay::detail::lists

namespace inlay::detail {

INLAY_INLINE std::span<const builtin> list_builtins() {
  using lists::checked_search;
  using lists::search;
  static constexpr builtin rows[] = {
      {"null?", "value", "True of the empty list.", [](word x) { return x == empty_list; }},
      {"list?", "value",
       "True of a chain of pairs that ends in the empty list, and of the empty list.",
       [](heap& memory, word x) { return lists::ends_in(memory, x, empty_list); }},
      {"%circular?", [](heap& memory, word x) { return lists::ends_in(memory, x, absent); }},
      {"list", "value ...", "A new list of the values.",
       [](heap& memory, arguments items) {
         return tabulate_list(memory, items.size(), [&](std::size_t at) { return items[at]; });
       }},
      {"make-list", "length [fill]", "A new list in which each element is fill.",
       [](heap& memory, std::uint64_t count, std::optional<word> fill) {
         return tabulate_list(memory, count, [&](std::size_t) { return fill.value_or(word()); });
       }},
      {"length", "list", "The number of elements.",
       [](machine& vm, word list) {
         const std::optional<std::size_t> length = length_of_argument(vm, 0, list);
         return length ? word::fixnum(*length) : failure;
       }},
      {"append", "list ...",
       "A list that joins the lists. It shares the last one, and copies the others.",
       [](machine& vm, arguments given) { return lists::append(vm, given); }},
      {"reverse", "list", "A new list of the elements in reverse order.",
       [](machine& vm, word list) {
         const std::optional<std::size_t> length = length_of_argument(vm, 0, list);
         return length && vm.request(*length, sizeof(pair)) ? lists::reverse(vm, list) : failure;
       }},
      // For a list that the caller has just built, and which therefore needs no check.
      {"%reverse", [](heap& memory, word list) { return lists::reverse(memory, list); }},
      {"list-copy", "list", "A new list of the same elements.",
       [](machine& vm, word list) { return lists::copy(vm, list); }},
      {"list-tail", "list index", "The list without its first index elements.",
       [](machine& vm, word list, std::uint64_t count) {
         return lists::skip(vm, list, count, false);
       }},
      {"list-ref", "list index", "The element at index, counting from 0.",
       [](machine& vm, word list, std::uint64_t index) {
         const word rest = lists::skip(vm, list, index, true);
         return rest == failure ? failure : car(rest);
       }},
      {"list-set!", "list index value", "Stores the value as the element at index.",
       [](machine& vm, word list, std::uint64_t index, word item) {
         const word rest = lists::skip(vm, list, index, true);
         if (rest == failure) return failure;
         rest.as<pair>().car.set(vm, item);
         return unspecified;
       }},

      {"memq", "value list",
       "The rest of the list from the first element that is eq? to value, or #f.",
       checked_search<search::member, lists::by_eq>{}},
      {"memv", "value list",
       "The rest of the list from the first element that is eqv? to value, or #f.",
       checked_search<search::member, lists::by_eqv>{}},
      {"assq", "key alist", "The first pair in alist whose car is eq? to key, or #f.",
       checked_search<search::association, lists::by_eq>{}},
      {"assv", "key alist", "The first pair in alist whose car is eqv? to key, or #f.",
       checked_search<search::association, lists::by_eqv>{}},
      {"%member", lists::equal_search<search::member>{}},
      {"%assoc", lists::equal_search<search::association>{}},
  };
  return rows;
}

}  // namespace inlay::detail
