// Every heap object but a pair is a header, then `traced` slots, then raw data. That is all the
// collector knows, so any layer can add a type without touching it. No destructor ever runs, so an
// object that owns a C++ resource must keep it in a `foreign`.
#pragma once

#include <cstdint>
#include <span>

#include "inlay/detail/memory/word.hpp"

namespace inlay::detail {

class heap;

// A word inside a heap object. It cannot be assigned, so no store can miss the write barrier.
class slot : public word {
 public:
  constexpr slot() = default;
  constexpr slot(word first) : word(first) {}  // NOLINT(google-explicit-constructor)
  slot(const slot&) = default;
  slot& operator=(const slot&) = delete;

  INLAY_ALWAYS_INLINE void set(heap& memory, word next);

  // Stores without the write barrier. That is safe only in an object made since the last safe
  // point.
  void initialize(word first) { word::operator=(first); }
};

// For reading slots where plain words are wanted.
inline std::span<const word> as_words(std::span<const slot> held) {
  return {static_cast<const word*>(held.data()), held.size()};
}

enum class object_type : std::uint8_t {
  // Data.
  vector,
  string,
  symbol,
  bytevector,
  numeric_vector,
  record,
  record_type,
  big_integer,
  rational,
  complex,
  hash_table,
  port,
  promise,
  condition,
  multiple_values,
  environment,
  fiber,
  foreign,
  // Procedures.
  closure,
  native,
  case_lambda,
  continuation,
  // The engine's own, which scripts never hold.
  alias,
  box,
  catcher,
  cell,
  code,
  extent,
  function,
  identity_table,
  inlined_call,
  job,
  library,
  macro,
  node,
  rule_part,
  scope,
  segment,
  shared_script,
  source,
  special_form,
  stretch,
  task,
  variable,
  // The collector finds these two with one comparison, so they must be last.
  weak_list,
  weak_keys,
};

struct alignas(8) object {
  static constexpr tag word_tag = tag::object;

  object_type type;
  bool large;            // allocated alone, not in a page
  std::uint16_t flags;   // each type gives them its own meaning
  std::uint32_t traced;  // how many slots follow

  bool has(std::uint16_t flag) const { return (flags & flag) != 0; }
  void mark_as(std::uint16_t flag) { flags |= flag; }
  void unmark(std::uint16_t flag) { flags &= static_cast<std::uint16_t>(~flag); }
};

// The base of a heap type whose first `Traced` members are slots.
template <object_type Type, std::uint32_t Traced, tag Tag = tag::object>
struct object_of : object {
  using header = object;
  static constexpr object_type type_id = Type;
  static constexpr std::uint32_t fixed_slots = Traced;
  static constexpr tag word_tag = Tag;
};

// The elements that were allocated after `owner`.
template <class Element, class Owner>
INLAY_ALWAYS_INLINE Element* trailing(const Owner* owner) {
  return reinterpret_cast<Element*>(const_cast<Owner*>(owner) + 1);
}

// The slots that were allocated after `owner`, whose own members must all be slots.
template <class Owner>
INLAY_ALWAYS_INLINE std::span<slot> trailing_slots(const Owner* owner) {
  static_assert(sizeof(Owner) == sizeof(object) + Owner::fixed_slots * sizeof(slot));
  return {trailing<slot>(owner), owner->traced - Owner::fixed_slots};
}

}  // namespace inlay::detail
