// Remembering every object visited would catch all cycles and sharing, but is slow. So each walk
// here has a credit, and visits objects without a record while that lasts. Then it looks the next
// one up, and either finds that it has been there or earns more credit for the new entry. Each
// object earns credit once at most, which bounds the work. Small data is finished before the first
// credit runs out.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <utility>

#include "inlay/detail/library/equality.hpp"
#include "inlay/detail/library/scratch_stack.hpp"
#include "inlay/detail/memory/identity_table.hpp"
#include "inlay/detail/number/number.hpp"
#include "inlay/detail/number/numeric_vector.hpp"
#include "inlay/detail/text/strings.hpp"

namespace inlay::detail::equality {

inline constexpr std::size_t bytes_per_step = 64;

class visits {
 public:
  explicit visits(heap& memory) : memory_(memory) {}

  // True if a visit that costs `steps` needs no record.
  bool afford(std::uint64_t steps) {
    if (steps > credit_) return false;
    credit_ -= steps;
    return true;
  }

  word find(word key) const { return table_ != nullptr ? table_->find(key) : absent; }
  void replace(word key, word value) { table_->put(memory_, key, value); }
  // False if the memory is refused.
  [[nodiscard]] bool add(word key, word value) {
    if (table_ == nullptr) table_ = &identity_table::make(memory_);
    if (!memory_.request(table_->count, 6 * sizeof(slot))) return false;
    table_->put(memory_, key, value);
    credit_ += credit_per_entry;
    return true;
  }

 private:
  static constexpr std::uint64_t credit_per_entry = 32;

  heap& memory_;
  identity_table* table_ = nullptr;
  std::uint64_t credit_ = 1000;
};

inline bool has_parts(word value) { return value.is<pair>() || value.is<vector>(); }

inline std::span<const slot> parts_of(word value) {
  if (value.is<vector>()) return value.as<vector>().items();
  return {static_cast<const slot*>(value.address()), 2};
}

// What a walk is charged for `value` before it enters it.
inline std::uint64_t weight_of(word value) {
  return value.is<vector>() ? 1 + value.as<vector>().size() : comparison_cost(value);
}

inline std::string_view bytes_as_text(const bytevector& data) {
  return {trailing<char>(&data), data.size()};
}

// For two values of which at least one has no parts.
inline bool leaves_equal(word a, word b) {
  if (a.is<string>()) return b.is<string>() && strings_equal(a.as<string>(), b.as<string>());
  if (a.is<bytevector>() && b.is<bytevector>()) {
    return bytes_as_text(a.as<bytevector>()) == bytes_as_text(b.as<bytevector>());
  }
  if (a.is<numeric_vector>()) return same_numbers(a, b);
  if (a.is<foreign>() && a.as<foreign>().kind->equal != nullptr)
    return a == b || a.as<foreign>().kind->equal(a, b);
  return eqv(a, b);
}

inline std::uint32_t leaf_hash(word value) {
  if (value.is<string>()) return hash_string(value.as<string>());
  if (value.is<bytevector>()) return hash_text(bytes_as_text(value.as<bytevector>()));
  if (value.is<numeric_vector>()) return hash_numbers(value);
  if (const foreign* held = value.try_as<foreign>();
      held != nullptr && held->kind->hash != nullptr) {
    return hash_integer(held->kind->hash(value, true));
  }
  return eqv_hash(value);
}

// Two objects that are being compared are taken to be equal from then on, since any difference
// between them ends the whole comparison. The records are the classes of a union-find forest.
class comparison {
 public:
  explicit comparison(heap& memory) : memory_(memory), assumed_(memory), pending_(memory) {}

  std::optional<bool> run(word a, word b) {
    outcome last = compare(a, b);
    while (last == outcome::same && !pending_.empty()) {
      runs& rest = pending_.top();
      a = *rest.first++;
      b = *rest.second++;
      if (--rest.count == 0) pending_.pop();
      last = compare(a, b);
    }
    return last == outcome::refused ? std::nullopt : std::optional(last == outcome::same);
  }

 private:
  enum class outcome : std::uint8_t { same, different, refused };
  struct runs {
    const slot* first;
    const slot* second;
    std::size_t count;
  };

  // Follows the first parts itself, and leaves the others pending.
  outcome compare(word a, word b) {
    for (;;) {
      if (!memory_.spend()) return outcome::refused;
      if (a == b) return outcome::same;
      const std::uint64_t weight = weight_of(a);
      if (!assumed_.afford(weight)) {
        const word class_of_a = representative(a);
        const word class_of_b = representative(b);
        if (class_of_a == class_of_b) return outcome::same;
        if (!assumed_.add(class_of_a, class_of_b)) return outcome::refused;
      }
      if (!has_parts(a) || !has_parts(b)) {
        if (!memory_.spend(comparison_cost(a))) return outcome::refused;
        return leaves_equal(a, b) ? outcome::same : outcome::different;
      }
      const std::span<const slot> first = parts_of(a);
      const std::span<const slot> second = parts_of(b);
      if (a.is<pair>() != b.is<pair>() || first.size() != second.size()) return outcome::different;
      if (first.empty()) return outcome::same;
      std::size_t next = 0;
      std::size_t end = first.size();
      if (end > 1 && first.back() == second.back()) --end;
      if (end > 1 && first.front() == second.front()) ++next;
      if (end - next > 1 && !pending_.push({&first[next + 1], &second[next + 1], end - next - 1})) {
        return outcome::refused;
      }
      a = first[next];
      b = second[next];
    }
  }

  word representative(word member) {
    for (word parent = assumed_.find(member); parent != absent; parent = assumed_.find(member)) {
      const word grandparent = assumed_.find(parent);
      if (grandparent == absent) return parent;
      assumed_.replace(member, grandparent);
      member = grandparent;
    }
    return member;
  }

  heap& memory_;
  visits assumed_;
  scratch_stack<runs> pending_;
};

// A polynomial hash of a sequence. That of a long sequence follows from those of its pieces, so a
// shared part need be read only once, and yet the result does not depend on what is shared.
struct digest {
  std::uint32_t sum = 0;
  std::uint32_t scale = 1;

  static digest of(std::uint32_t token) { return {token, 0x9E37'79B5}; }
  void append(digest next) {
    sum = sum * next.scale + next.sum;
    scale *= next.scale;
  }
};

// Hashes all of a finite structure. A circular one is hashed by as much as the first credit covers,
// which is the same for every structure that is equal to it.
class hashing {
 public:
  explicit hashing(heap& memory) : memory_(memory), known_(memory), pending_(memory) {}

  std::optional<std::uint32_t> run(word value) {
    if (!enter(value)) return std::nullopt;
    while (!pending_.empty() && !circular_) {
      frame& open = pending_.top();
      if (open.rest.empty()) {
        close(open);
        pending_.pop();
        continue;
      }
      value = open.rest.front();
      open.rest = open.rest.subspan(1);
      if (open.rest.empty() && open.recorded == absent) pending_.pop();
      if (!enter(value)) return std::nullopt;
    }
    return hash_integer(circular_ ? *beginning_ : so_far_.sum);
  }

 private:
  struct frame {
    std::span<const slot> rest;
    word recorded;  // the object whose own digest `so_far_` is collecting, if any
    digest before;
  };

  bool enter(word value) {
    if (!memory_.spend()) return false;
    frame opened{{}, absent, {}};
    if (!known_.afford(weight_of(value))) {
      if (!beginning_) beginning_ = so_far_.sum;
      if (const word entry = known_.find(value); entry != absent) {
        revisit(entry);
        return true;
      }
      if (!known_.add(value, false_word)) return false;
      opened.recorded = value;
      opened.before = std::exchange(so_far_, {});
    }
    if (has_parts(value)) {
      opened.rest = parts_of(value);
      so_far_.append(digest::of(hash_integer(value.is<pair>() ? 1 : 2 + opened.rest.size())));
    } else {
      if (!memory_.spend(comparison_cost(value))) return false;
      so_far_.append(digest::of(leaf_hash(value)));
    }
    return (opened.rest.empty() && opened.recorded == absent) || pending_.push(opened);
  }

  // An entry is #f until its object is finished, and then the two halves of its digest.
  void revisit(word entry) {
    circular_ = entry == false_word;
    if (circular_) return;
    so_far_.append({static_cast<std::uint32_t>(car(entry).as_fixnum()),
                    static_cast<std::uint32_t>(cdr(entry).as_fixnum())});
  }

  void close(const frame& done) {
    const digest own = std::exchange(so_far_, done.before);
    known_.replace(done.recorded, memory_.cons(word::fixnum(own.sum), word::fixnum(own.scale)));
    so_far_.append(own);
  }

  heap& memory_;
  visits known_;
  scratch_stack<frame> pending_;
  digest so_far_;
  std::optional<std::uint32_t> beginning_;
  bool circular_ = false;
};

}  // namespace inlay::detail::equality

namespace inlay::detail {

INLAY_INLINE std::uint64_t comparison_cost(word value) {
  if (!value.has_tag(tag::object)) return 1;
  if (value.is<string>()) return 1 + text_steps(value.as<string>().size());
  if (value.is<bytevector>()) return 1 + value.as<bytevector>().size() / equality::bytes_per_step;
  if (value.is<numeric_vector>())
    return 1 + packed_numbers::of(value)->size / packed_numbers::per_step;
  return 1 + digit_bytes(value) / equality::bytes_per_step;
}

INLAY_INLINE std::optional<bool> equal(heap& memory, word a, word b) {
  if (a == b) return true;
  if (equality::has_parts(a)) return equality::comparison(memory).run(a, b);
  if (!memory.spend(comparison_cost(a))) return std::nullopt;
  return equality::leaves_equal(a, b);
}

INLAY_INLINE std::uint32_t eqv_hash(word value) {
  if (value.is<symbol>()) return value.as<symbol>().hash;
  if (const foreign* held = value.try_as<foreign>();
      held != nullptr && held->kind->hash != nullptr) {
    return hash_integer(held->kind->hash(value, false));
  }
  return !value.is_fixnum() && is_number(value) ? hash_number(value) : hash_integer(value.bits());
}

INLAY_INLINE std::optional<std::uint32_t> equal_hash(heap& memory, word value) {
  if (equality::has_parts(value)) return equality::hashing(memory).run(value);
  if (!memory.spend(comparison_cost(value))) return std::nullopt;
  return equality::leaf_hash(value);
}

}  // namespace inlay::detail
