// What vectors, bytevectors and strings have in common: ranges, and copying.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <optional>

#include "inlay/detail/library/walk.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/vm/builtin.hpp"

namespace inlay::detail {

template <>
struct parameter<std::byte> {
  static constexpr std::string_view expected = "a byte (an exact integer from 0 to 255)";
  static bool accepts(word given) { return given.as_index() <= 255; }
  static std::byte get(word given) { return static_cast<std::byte>(given.as_index()); }
};

}  // namespace inlay::detail

namespace inlay::detail::sequences {

struct range {
  std::size_t start;
  std::size_t end;

  std::size_t size() const { return end - start; }
};

// Argument `index`, which must be from `least` to `most`. Empty if the native must return
// `failure`.
inline std::optional<std::size_t> bound_argument(machine& vm, std::size_t index, word given,
                                                 std::size_t least, std::size_t most) {
  if (given.as_index() >= least && given.as_index() <= most) {
    return static_cast<std::size_t>(given.as_index());
  }
  vm.wrong_argument(index, concatenate({"an index from ", least, " to ", most}), given);
  return std::nullopt;
}

// The part of `size` elements that is chosen by the optional arguments `index` and `index + 1`.
inline std::optional<range> range_argument(machine& vm, std::size_t index, std::size_t size,
                                           std::optional<word> start, std::optional<word> end) {
  const auto first = start ? bound_argument(vm, index, *start, 0, size) : 0;
  if (!first) return std::nullopt;
  const auto last = end ? bound_argument(vm, index + 1, *end, *first, size) : size;
  if (!last) return std::nullopt;
  return range{*first, *last};
}

struct copy_plan {
  std::size_t at;
  range part;
};

// Checks the arguments of a `...-copy!`, given the sizes of its target and its source.
inline std::optional<copy_plan> plan_copy(machine& vm, std::size_t to_size, word at,
                                          std::size_t from_size, std::optional<word> start,
                                          std::optional<word> end) {
  const std::optional<std::size_t> place = bound_argument(vm, 1, at, 0, to_size);
  if (!place) return std::nullopt;
  const std::optional<range> part = range_argument(vm, 3, from_size, start, end);
  if (!part) return std::nullopt;
  if (part->size() <= to_size - *place) return copy_plan{*place, *part};
  vm.fail(concatenate({"expected room for ", part->size(), " elements at index ", *place,
                       ", got room for ", to_size - *place}));
  return std::nullopt;
}

template <class Sequence>
struct storage;

template <>
struct storage<vector> {
  static constexpr std::size_t per_step = 8;

  static vector* try_make(heap& memory, std::uint64_t size) { return memory.try_make_vector(size); }
  static void copy(heap& memory, vector& to, std::size_t at, const vector& from, range part) {
    if (at <= part.start) {
      for (std::size_t index = 0; index < part.size(); ++index) {
        to[at + index].set(memory, from[part.start + index]);
      }
    } else {
      for (std::size_t index = part.size(); index-- > 0;) {
        to[at + index].set(memory, from[part.start + index]);
      }
    }
  }
};

template <>
struct storage<bytevector> {
  static constexpr std::size_t per_step = 64;

  static bytevector* try_make(heap& memory, std::uint64_t size) {
    return memory.try_make_bytevector(size);
  }
  static void copy(heap& /*memory*/, bytevector& to, std::size_t at, const bytevector& from,
                   range part) {
    std::memmove(to.bytes().data() + at, from.bytes().data() + part.start, part.size());
  }
};

// The two may overlap. False if the meter has refused.
template <class Sequence>
bool transfer(heap& memory, Sequence& to, std::size_t at, const Sequence& from, range part) {
  const bool backwards = &to == &from && at > part.start;
  const auto piece = [&](std::size_t first, std::size_t last) {
    const std::size_t offset = backwards ? part.size() - last : first;
    const std::size_t start = part.start + offset;
    storage<Sequence>::copy(memory, to, at + offset, from, {start, start + (last - first)});
  };
  return in_pieces(memory, part.size(), storage<Sequence>::per_step, piece);
}

// The bodies of the rows `...-copy`, `...-copy!` and `...-append`.

template <class Sequence>
struct copy {
  word operator()(machine& vm, const Sequence& from, std::optional<word> start,
                  std::optional<word> end) const {
    const std::optional<range> part = range_argument(vm, 1, from.size(), start, end);
    Sequence* made = part ? storage<Sequence>::try_make(vm, part->size()) : nullptr;
    return made != nullptr && transfer(vm, *made, 0, from, *part) ? word(*made) : failure;
  }
};

template <class Sequence>
struct copy_into {
  word operator()(machine& vm, Sequence& to, word at, const Sequence& from,
                  std::optional<word> start, std::optional<word> end) const {
    const std::optional<copy_plan> plan = plan_copy(vm, to.size(), at, from.size(), start, end);
    return plan && transfer(vm, to, plan->at, from, plan->part) ? unspecified : failure;
  }
};

template <class Sequence>
struct append {
  word operator()(machine& vm, arguments given) const {
    std::uint64_t total = 0;
    for (std::size_t index = 0; index < given.size(); ++index) {
      if (!given[index].is<Sequence>()) return refuse_argument<Sequence>(vm, index, given[index]);
      total += given[index].as<Sequence>().size();
    }
    Sequence* made = vm.spend(given.size()) ? storage<Sequence>::try_make(vm, total) : nullptr;
    if (made == nullptr) return failure;
    std::size_t at = 0;
    for (const word each : given) {
      const auto& part = each.as<Sequence>();
      if (!transfer(vm, *made, at, part, {0, part.size()})) return failure;
      at += part.size();
    }
    return *made;
  }
};

}  // namespace inlay::detail::sequences
