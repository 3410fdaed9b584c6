// A page holds objects of one size, with their marks beside them: a bit for each 16-byte granule.
// Sweeping therefore never touches a dead object, and a pair needs no header.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>

#include "inlay/detail/memory/word.hpp"

namespace inlay::detail {

inline constexpr std::size_t page_size = 4096;
inline constexpr std::size_t granule_size = 16;
inline constexpr std::size_t granules_per_page = page_size / granule_size;

// Object sizes in granules. The last class is for located pairs alone.
inline constexpr std::array<std::uint8_t, 13> class_granules = {1,  2,  3,  4,  6,  8, 12,
                                                                17, 25, 35, 50, 62, 2};
inline constexpr std::size_t located_class = class_granules.size() - 1;
inline constexpr std::size_t largest_small_object =
    class_granules[located_class - 1] * granule_size;

inline constexpr auto class_by_granules = [] {
  std::array<std::uint8_t, largest_small_object / granule_size + 1> classes{};
  std::uint8_t size_class = 0;
  for (std::size_t granules = 0; granules < classes.size(); ++granules) {
    if (granules > class_granules[size_class]) ++size_class;
    classes[granules] = size_class;
  }
  return classes;
}();

constexpr std::size_t class_for(std::size_t bytes) {
  return class_by_granules[(bytes + granule_size - 1) / granule_size];
}
constexpr std::size_t class_size(std::size_t size_class) {
  return class_granules[size_class] * granule_size;
}

class granule_set {
 public:
  bool contains(std::size_t granule) const {
    return (bits_[granule / 64] >> granule % 64 & 1) != 0;
  }
  constexpr void insert(std::size_t granule) {
    bits_[granule / 64] |= std::uint64_t{1} << granule % 64;
  }
  bool empty() const { return next_in(0) == granules_per_page; }

  // The first granule at or after `from` that is in the set; else granules_per_page.
  std::size_t next_in(std::size_t from) const {
    return next(from, [&](std::size_t index) { return bits_[index]; });
  }
  // The first granule at or after `from` that is in `among` but not in this set.
  std::size_t next_out(std::size_t from, const granule_set& among) const {
    return next(from, [&](std::size_t index) { return among.bits_[index] & ~bits_[index]; });
  }

  void assign(std::size_t begin, std::size_t end, bool present) {
    while (begin < end) {
      const std::size_t room = 64 - begin % 64;
      const std::size_t count = end - begin < room ? end - begin : room;
      const std::uint64_t mask = ~std::uint64_t{0} >> (64 - count) << begin % 64;
      bits_[begin / 64] = present ? bits_[begin / 64] | mask : bits_[begin / 64] & ~mask;
      begin += count;
    }
  }

 private:
  template <class Bits>
  static std::size_t next(std::size_t from, Bits bits_at) {
    for (; from < granules_per_page; from = (from | 63) + 1) {
      const std::uint64_t rest = bits_at(from / 64) >> from % 64;
      if (rest != 0) return from + static_cast<std::size_t>(std::countr_zero(rest));
    }
    return granules_per_page;
  }

  std::array<std::uint64_t, granules_per_page / 64> bits_{};
};

inline constexpr std::size_t page_header_granules = 5;

// For each class, the granules at which its objects can start.
inline constexpr auto object_starts = [] {
  std::array<granule_set, class_granules.size()> all{};
  for (std::size_t size_class = 0; size_class < all.size(); ++size_class) {
    for (std::size_t at = page_header_granules; at < granules_per_page;
         at += class_granules[size_class])
      all[size_class].insert(at);
  }
  return all;
}();

struct granule_range {
  std::size_t begin;
  std::size_t end;

  bool empty() const { return begin >= end; }
};

struct alignas(granule_size) page {
  page* next = nullptr;
  std::uint8_t size_class = 0;
  std::uint8_t granules = 1;  // of each object
  std::uint16_t cursor = 0;   // the granule of the next free object to hand out
  std::uint16_t end = 0;      // the granule after the last whole object
  granule_set marks;          // found alive since the latest full cycle began
  granule_set survivors;  // the marks when the page was swept; all else is free from `cursor` on

  static page& of(const void* address) {
    return *word::to_pointer<page>(reinterpret_cast<std::uintptr_t>(address) & ~(page_size - 1));
  }
  static std::size_t granule_of(const void* address) {
    return reinterpret_cast<std::uintptr_t>(address) % page_size / granule_size;
  }

  std::byte* address_of(std::size_t granule) {
    return reinterpret_cast<std::byte*>(this) + granule * granule_size;
  }

  void dedicate(std::size_t to_class) {
    size_class = static_cast<std::uint8_t>(to_class);
    granules = class_granules[to_class];
    cursor = page_header_granules;
    end = static_cast<std::uint16_t>(granules_per_page - (granules_per_page - cursor) % granules);
  }

  // The first free object at or after `from`. A result of `end` or more means that there is none.
  std::size_t next_free(std::size_t from) const {
    return survivors.next_out(from, object_starts[size_class]);
  }
  std::size_t end_of_run(std::size_t from) const {
    const std::size_t survivor = survivors.next_in(from);
    return survivor < end ? survivor : end;
  }
  // The first run of free objects at or after `from`.
  granule_range free_run(std::size_t from) const {
    from = next_free(from);
    return {from, end_of_run(from)};
  }
};

static_assert(sizeof(page) == page_header_granules * granule_size);

}  // namespace inlay::detail
