// What (srfi 115) needs from C++: loading a program, finding matches, and splicing replacements in.
// Its Scheme code has checked every argument, and no script can name these procedures.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <new>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/library/regexp_matcher.hpp"
#include "inlay/detail/text/strings.hpp"
#include "inlay/detail/text/unicode_tables.hpp"

namespace inlay::detail {

namespace regexps {

inline std::size_t index_of(word number) { return static_cast<std::size_t>(number.as_index()); }
inline std::uint32_t operand(word number) { return static_cast<std::uint32_t>(number.as_index()); }

// Loading -----------------------------------------------------------------------------------------

inline constexpr rough_set everything{{~std::uint64_t{0}, ~std::uint64_t{0}}, true};
inline constexpr foreign_class program_class{"program"};

INLAY_COLD inline rough_set first_of(const program& pattern, const instruction& from) {
  const instruction* code = pattern.code();
  const instruction* next = &from + 1;
  switch (from.does) {
    case operation::take: {
      const char32_t* edges = pattern.edges() + from.a;
      rough_set first{{0, 0}, from.b > 0 && edges[from.b - 1] > 128};
      for (std::uint32_t edge = 0; edge < from.b && edges[edge] < 128; edge += 2) {
        for (char32_t each = edges[edge]; each < edges[edge + 1] && each < 128; ++each) {
          first.ascii[each / 64] |= std::uint64_t{1} << each % 64;
        }
      }
      return first;
    }
    case operation::span: return next[0].first.with(next[1].first);
    case operation::split: return code[from.a].first.with(code[from.b].first);
    case operation::leave: return code[from.a].first.with(next->first);
    case operation::jump:
    case operation::look: return code[from.a].first;
    case operation::text_end: return {};
    case operation::take_back:
    case operation::look_end:
    case operation::match:
    case operation::replay: return everything;
    default: return next->first;
  }
}

// Works out what lets the matcher skip hopeless paths. Each `first` starts as every character and
// only shrinks, so it is right after any number of passes. The second pass sees round loops.
INLAY_COLD inline bool study(meter& budget, program& pattern) {
  instruction* code = pattern.code();
  for (int pass = 0; pass < 2; ++pass) {
    for (std::size_t pc = pattern.size; pc-- > 0;) {
      if (!budget.spend(2)) return false;
      code[pc].first = first_of(pattern, code[pc]);
      code[pc].gives_back =
          code[pc].does == operation::span && code[pc + 1].first.meets(code[pc + 2].first);
    }
  }
  const auto [low, high] = code->first.ascii;
  if (std::popcount(low) + std::popcount(high) == 1) {
    pattern.lead = low != 0 ? std::countr_zero(low) : 64 + std::countr_zero(high);
  }
  return true;
}

// `code` is a vector of instructions, each #(name a b), and `sets` a list of lists of edges.
INLAY_COLD inline word load(heap& memory, const vector& code, word sets, word edge_count,
                            word slot_count, word marks) {
  const bytevector* room = memory.try_make_bytevector(
      sizeof(program) + std::uint64_t{code.size()} * sizeof(instruction) +
      edge_count.as_index() * sizeof(char32_t));
  if (room == nullptr || !memory.spend(code.size() + edge_count.as_index() / 8)) return failure;
  auto* made = new (room->bytes().data()) program{
      static_cast<std::uint32_t>(code.size()), operand(slot_count), (operand(marks) + 7) / 8, -1};
  for (std::size_t pc = 0; pc < code.size(); ++pc) {
    const vector& parts = code[pc].as<vector>();
    std::uint8_t does = 0;
    while (operation_names[does] != parts[0].as<symbol>().name()) ++does;
    new (made->code() + pc)
        instruction{everything, operand(parts[1]), operand(parts[2]), operation{does}, false};
  }
  char32_t* edge = made->edges();
  for (; sets != empty_list; sets = cdr(sets)) {
    for (word rest = car(sets); rest != empty_list; rest = cdr(rest)) *edge++ = operand(car(rest));
  }
  if (!study(memory, *made)) return failure;
  foreign& sealed = memory.make_foreign(program_class, made);
  sealed.owner.initialize(*room);
  return sealed;
}

// The code points outside the range from `first` up to `end` that case folding turns into one
// inside it, or the other way round.
INLAY_COLD inline word case_partners(heap& memory, std::int64_t first, std::int64_t end) {
  word partners = empty_list;
  for (const unicode_tables::case_run& run : unicode_tables::fold_runs) {
    const std::int64_t low = run.first;
    const std::int64_t high = run.last;
    if ((high < first || low >= end) && (high + run.shift < first || low + run.shift >= end)) {
      continue;
    }
    memory.owe((run.last - run.first) / 8 + 1);
    for (std::int64_t code = low; code <= high; code += run.stride) {
      const std::int64_t folded = code + run.shift;
      const bool inside = code >= first && code < end;
      if (inside != (folded >= first && folded < end)) {
        partners = memory.cons(word::fixnum(inside ? folded : code), partners);
      }
    }
  }
  return memory.spend(std::size(unicode_tables::fold_runs) / 16) ? partners : failure;
}

// Finding -----------------------------------------------------------------------------------------

// Matches are returned in a batch: a vector of these fields, and then the slots of each match.
enum batch_field : std::uint8_t {
  batch_end,     // the index after the last match
  batch_stride,  // the slots of one match
  batch_more,    // whether there may be matches after these
  batch_header,
};

inline const program& program_in(word sealed) {
  return *static_cast<const program*>(sealed.as<foreign>().payload);
}

inline word seal_batch(const vector& batch, std::size_t end, std::size_t stride, bool more) {
  batch[batch_end].initialize(word::fixnum(end));
  batch[batch_stride].initialize(word::fixnum(stride));
  batch[batch_more].initialize(word::boolean(more));
  return end > batch_header ? word(batch) : false_word;
}

// A batch of one match, or #f.
inline word find_one(heap& memory, const program& pattern, const string& text, word start, word end,
                     bool whole) {
  const vector* batch = memory.try_make_vector(batch_header + pattern.slot_count, unset);
  if (batch == nullptr) return failure;
  matcher finder(memory, pattern, text, index_of(start), index_of(end));
  slot* places = &(*batch)[batch_header];
  const outcome result =
      whole ? finder.match_all(places) : finder.search(places, index_of(start), false);
  if (result != outcome::matched) return result == outcome::failed ? false_word : failure;
  return seal_batch(*batch, batch->size(), pattern.slot_count, false);
}

// The batch that comes after `previous`, or the first if that is #f. It is #f if it would be empty.
inline word find_many(heap& memory, const program& pattern, const string& text, word start,
                      word end, word previous) {
  constexpr std::size_t enough_slots = 1000;
  const std::size_t stride = pattern.slot_count;
  const vector* earlier = previous.try_as<vector>();
  const slot* last =
      earlier != nullptr ? &(*earlier)[index_of((*earlier)[batch_end]) - stride] : nullptr;
  const std::size_t from = last != nullptr ? index_of(last[1]) : index_of(start);
  const vector* batch = memory.try_make_vector(
      earlier != nullptr ? enough_slots + stride : batch_header + 4 * stride, unset);
  matcher finder(memory, pattern, text, index_of(start), index_of(end));
  for (std::size_t used = batch_header; batch != nullptr; used += stride) {
    const std::size_t at = last != nullptr ? index_of(last[1]) : from;
    if (used >= enough_slots && finder.can_hand_over(from, at)) {
      return seal_batch(*batch, used, stride, true);
    }
    if (used + stride > batch->size()) {
      const vector* larger = memory.try_make_vector(std::uint64_t{2} * used, unset);
      if (larger == nullptr) break;
      for (std::size_t index = 0; index < used; ++index)
        (*larger)[index].initialize((*batch)[index]);
      batch = larger;
    }
    const outcome result =
        finder.search(&(*batch)[used], at, last != nullptr && last[0] == last[1]);
    if (result == outcome::stopped) break;
    if (result == outcome::failed) return seal_batch(*batch, used, stride, false);
    last = &(*batch)[used];
  }
  return failure;
}

// The text of a numbered submatch, or #f if it has not matched or anything else is unusual.
inline word short_submatch(heap& memory, const string& text, const vector& batch, word index,
                           word submatches, word field) {
  if (field.as_index() > submatches.as_index() || text.is_wide()) return false_word;
  const slot* ends = &batch[index_of(index) + 2 * index_of(field)];
  const std::size_t size = index_of(ends[1]) - index_of(ends[0]);
  if (ends[0] == unset || text_steps(size) > 0) return false_word;
  auto& made = memory.make_with_bytes<string>(static_cast<std::size_t>(string::extra_bytes(size)),
                                              unspecified, static_cast<std::uint32_t>(size));
  std::memcpy(made.narrow_data(), text.narrow_data() + index_of(ends[0]), size);
  return made;
}

// Replacing ---------------------------------------------------------------------------------------

// It goes through the pieces of its result twice: to measure them, and then to copy them.
struct splicer {
  const string& text;
  std::size_t start;
  std::size_t end;
  string* made = nullptr;
  std::uint64_t size = 0;
  bool wide = false;

  void add(const string& source, std::size_t from, std::size_t to) {
    if (made == nullptr) {
      wide = wide || source.is_wide();
      size = (std::min)(size + (to - from), heap::largest_object + 1);
      return;
    }
    auto at = static_cast<std::size_t>(size);
    size += to - from;
    if (wide) {
      for (char32_t* out = made->wide_data(); from < to; ++from) out[at++] = source[from];
    } else if (to - from == 1) {
      made->narrow_data()[at] = source.narrow_data()[from];
    } else {
      std::memcpy(made->narrow_data() + at, source.narrow_data() + from, to - from);
    }
  }

  // A part is a string, a vector with a string for each match, #f for the text before the match,
  // #t for that after it, or a list of slots, for the first of those submatches that has matched.
  void add_part(meter& budget, word part, const slot* match, std::size_t number) {
    if (const vector* strings = part.try_as<vector>()) part = (*strings)[number];
    if (const string* literal = part.try_as<string>()) return add(*literal, 0, literal->size());
    if (part == false_word) return add(text, start, index_of(match[0]));
    if (part == true_word) return add(text, index_of(match[1]), end);
    for (; part != empty_list; part = cdr(part)) {
      const slot* ends = match + index_of(car(part));
      if (ends[0] != unset) return add(text, index_of(ends[0]), index_of(ends[1]));
      budget.owe(1);
    }
  }

  bool add_all(meter& budget, const vector& batch, word parts, std::size_t from, std::size_t to) {
    for (std::size_t index = batch_header, number = 0; index < index_of(batch[batch_end]);
         index += index_of(batch[batch_stride]), ++number) {
      const slot* match = &batch[index];
      add(text, from, index_of(match[0]));
      for (word rest = parts; rest != empty_list; rest = cdr(rest)) {
        if (!budget.spend()) return false;
        add_part(budget, car(rest), match, number);
      }
      from = index_of(match[1]);
    }
    add(text, from, to);
    return true;
  }

  // The text from `from` up to `to`, with `parts` in place of each match of the batch.
  word splice(heap& memory, const vector& batch, word parts, std::size_t from, std::size_t to) {
    if (!add_all(memory, batch, parts, from, to)) return failure;
    made = memory.try_make_string(size, wide);
    if (made == nullptr || !memory.spend(text_steps(size))) return failure;
    size = 0;
    return add_all(memory, batch, parts, from, to) ? word(*made) : failure;
  }
};

}  // namespace regexps

INLAY_INLINE std::span<const builtin> regexp_builtins() {
  using regexps::index_of;
  using regexps::program_in;
  static constexpr builtin rows[] = {
      {"%regexp-load",
       [](heap& memory, const vector& code, word sets, word edge_count, word slot_count,
          word marks) { return regexps::load(memory, code, sets, edge_count, slot_count, marks); }},
      {"%case-partners",
       [](heap& memory, word first, word end) {
         return regexps::case_partners(memory, first.as_fixnum(), end.as_fixnum());
       }},
      {"%regexp-find",
       [](heap& memory, word sealed, const string& text, word start, word end, word whole) {
         return regexps::find_one(memory, program_in(sealed), text, start, end, whole.is_true());
       }},
      {"%regexp-find-many",
       [](heap& memory, word sealed, const string& text, word start, word end, word previous) {
         return regexps::find_many(memory, program_in(sealed), text, start, end, previous);
       }},
      {"%short-submatch",
       [](heap& memory, const string& text, const vector& batch, word index, word submatches,
          word field) {
         return regexps::short_submatch(memory, text, batch, index, submatches, field);
       }},
      {"%regexp-splice",
       [](heap& memory, const string& text, word start, word end, const vector& batch, word parts,
          word from, word to) {
         return regexps::splicer{text, index_of(start), index_of(end)}.splice(
             memory, batch, parts, index_of(from), index_of(to));
       }},
  };
  return rows;
}

}  // namespace inlay::detail
