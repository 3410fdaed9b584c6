// (srfi 27): sources of random numbers.
#pragma once

#include <chrono>
#include <cstdint>
#include <new>
#include <optional>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/numeric.hpp"
#include "inlay/detail/library/random_source.hpp"
#include "inlay/detail/number/generator.hpp"

namespace inlay::detail::random_sources {

// The generator lives in the bytevector that owns it, so there is nothing to destroy.
inline constexpr foreign_class source_class{"random-source"};

struct random_source : word {
  static constexpr std::string_view expected = "a random source";
  static bool accepts(word given) {
    return given.is<foreign>() && given.as<foreign>().kind == &source_class;
  }

  generator& numbers() const { return *static_cast<generator*>(as<foreign>().payload); }
};

// Each pair of indices has a stream of its own.
INLAY_NEVER_INLINE inline generator stream(limb_span first, limb_span second) {
  generator made(naturals::bit_length(first));
  for (const limb_span index : {first, second}) {
    for (std::uint64_t position = 0; position < naturals::bit_length(index); position += 64) {
      made.stir(naturals::bits_at(index, position));
    }
  }
  return made;
}

INLAY_NEVER_INLINE inline word make_source(heap& memory) {
  auto& storage =
      memory.make_with_bytes<bytevector>(sizeof(generator), std::uint64_t{sizeof(generator)});
  foreign& made =
      memory.make_foreign(source_class, new (storage.bytes().data()) generator(stream({}, {})));
  made.owner.initialize(storage);
  return made;
}

// A state is written as a list: this symbol, and then four integers of 64 bits.
inline constexpr std::string_view state_tag = "xoshiro256";

inline word state_of(heap& memory, const generator& numbers) {
  list_builder items(memory);
  items.add(memory.intern(state_tag));
  for (const std::uint64_t each : numbers.state()) items.add(make_integer(memory, each));
  return items.finish();
}

inline std::optional<generator> from_state(word items) {
  if (!items.is<pair>() || !car(items).is<symbol>() ||
      car(items).as<symbol>().name() != state_tag) {
    return std::nullopt;
  }
  generator::state_type state{};
  for (std::uint64_t& each : state) {
    items = cdr(items);
    const auto bits = items.is<pair>() ? to_uint64(car(items)) : std::nullopt;
    if (!bits) return std::nullopt;
    each = *bits;
  }
  if (cdr(items) != empty_list || state == generator::state_type{}) return std::nullopt;
  return generator(state);
}

}  // namespace inlay::detail::random_sources

namespace inlay::detail {

INLAY_INLINE void seed_default_random_source(runtime& engine, std::uint64_t seed) {
  const random_sources::random_source chosen{engine.built_in("default-random-source")};
  chosen.numbers() = random_sources::stream(natural(seed), {});
}

INLAY_INLINE std::span<const builtin> random_builtins() {
  using random_sources::random_source;
  static constexpr builtin rows[] = {
      builtin::variable("default-random-source",
                        "The source that random-integer and random-real draw from.",
                        [](heap& memory) { return random_sources::make_source(memory); }),
      {"make-random-source", "", "A new source of random numbers. Every new source starts alike.",
       [](heap& memory) { return random_sources::make_source(memory); }},
      {"random-source?", "value", "True of a source of random numbers.",
       [](word x) { return random_source::accepts(x); }},
      {"random-source-state-ref", "source", "The source's state, as a list that can be saved.",
       [](heap& memory, random_source from) {
         return random_sources::state_of(memory, from.numbers());
       }},
      {"random-source-state-set!", "source state",
       "Puts the source back in a state from random-source-state-ref.",
       [](machine& vm, random_source target, word state) {
         const std::optional<generator> restored = random_sources::from_state(state);
         if (!restored) return vm.wrong_argument(1, "a state from random-source-state-ref", state);
         target.numbers() = *restored;
         return unspecified;
       }},
      {"random-source-randomize!", "source", "Seeds the source from the clock.",
       [](random_source target) {
         const auto now = std::chrono::system_clock::now().time_since_epoch();
         target.numbers().stir(static_cast<std::uint64_t>(now.count()));
         // The address sets apart the sources that are randomized in the same tick.
         target.numbers().stir(target.bits());
       }},
      {"random-source-pseudo-randomize!", "source i j",
       "Seeds the source from two integers, so that its numbers can be repeated.",
       [](heap& memory, random_source target, numeric::natural_number i,
          numeric::natural_number j) {
         if (!tower::spend_on(memory, i) || !tower::spend_on(memory, j)) return failure;
         target.numbers() =
             random_sources::stream(integers::view(i).magnitude, integers::view(j).magnitude);
         return unspecified;
       }},

      // #f for a bound that is no good, so that the caller can name itself in the error.
      {"%random-integer",
       [](heap& memory, random_source from, word bound) {
         if (!is_exact_integer(bound) || integers::sign(bound) <= 0) return false_word;
         // A refusal is followed by a second call, which must draw the same number.
         generator numbers = from.numbers();
         const word drawn = numbers.next_integer(memory, bound);
         if (drawn != failure) from.numbers() = numbers;
         return drawn;
       }},
      {"%random-real", [](random_source from) { return from.numbers().next_real(); }},
  };
  return rows;
}

}  // namespace inlay::detail
