// The heap never moves an object, and allocation never collects. Collection happens only at "safe
// points": certain places in the machine and the evaluator, and every call into host or script
// code. So a word in a C++ variable stays valid until the next safe point. To keep it across a safe
// point, put it in a `root`.
//
// Marking is incremental and works on a snapshot: whatever was reachable when a cycle began
// survives it, as does whatever is made during it. To keep that promise, the write barrier in
// `slot::set` marks the old value before a store overwrites it.
//
// Marks stay after a cycle. An object that has one is "old", and any other is "young". In a large
// heap most cycles are young ones: they keep the marks, and so visit only young objects. Between
// such cycles the write barrier remembers each slot that is given a young object. A full cycle
// first clears the marks.
//
// The `make_` functions cannot fail, and are for sizes that the script does not choose. The
// `try_make_` functions return null when the memory is refused. A built-in must then return
// `failure` without having had any effect, because the machine collects fully and calls the
// built-in once more.
#pragma once

#include <array>
#include <cstddef>
#include <initializer_list>
#include <new>
#include <span>
#include <string_view>
#include <vector>

#include "inlay/detail/memory/data.hpp"
#include "inlay/detail/memory/meter.hpp"
#include "inlay/detail/memory/procedure.hpp"
#include "inlay/detail/memory/root.hpp"
#include "inlay/detail/memory/source.hpp"
#include "inlay/detail/memory/space.hpp"

namespace inlay::detail {

struct weak_keys;
struct weak_list;

class heap : public meter {
 public:
  static constexpr std::uint64_t largest_object = (std::uint64_t{1} << 31) - 2 * page_size;

  explicit heap(memory_source& from = system_memory());
  heap(const heap&) = delete;
  heap& operator=(const heap&) = delete;
  virtual ~heap();

  // Objects of any type ---------------------------------------------------------------------------

  // The arguments are T's members, in order; those left out are zero or unspecified.
  template <class T, class... Members>
  T& make(const Members&... members) {
    return construct<T>(allocate(sizeof(T)), sizeof(T), 0, members...);
  }
  // A T followed by `count` slots, which the caller must initialize.
  template <class T, class... Members>
  T& make_with_slots(std::size_t count, const Members&... members) {
    const std::size_t bytes = sizeof(T) + count * sizeof(slot);
    return construct<T>(allocate(bytes), bytes, count, members...);
  }
  // A T followed by `extra` bytes, which the caller must initialize.
  template <class T, class... Members>
  T& make_with_bytes(std::size_t extra, const Members&... members) {
    return construct<T>(allocate(sizeof(T) + extra), sizeof(T) + extra, 0, members...);
  }
  template <class T, class... Members>
  T* try_make_with_bytes(std::uint64_t extra, const Members&... members) {
    const bool is_small = extra <= largest_small_object - sizeof(T);
    void* block = is_small ? allocate(sizeof(T) + static_cast<std::size_t>(extra))
                           : try_allocate(sizeof(T), extra, 1);
    return block ? &construct<T>(block, sizeof(T) + extra, 0, members...) : nullptr;
  }

  // Asks, before making them, whether there is room for `count` things of `size` bytes, such as the
  // pairs of a long list. It reserves nothing. False is a refusal, like null from a `try_make_`
  // function.
  [[nodiscard]] bool request(std::uint64_t count, std::size_t size = 1);

  // Code that allocates well more than the memory limit between two safe points is stopped. This
  // adds `bytes` of C++ memory to that count, for code that may hold much of it at once.
  void count_scratch(std::size_t bytes) {
    if (memory_limit_ != 0) add_debt(bytes);
  }

  // Common data -----------------------------------------------------------------------------------

  word cons(word first, word rest) { return *new (allocate(sizeof(pair))) pair{first, rest}; }
  word cons_at(word first, word rest, position list, std::uint32_t car_offset);
  word list_of(std::span<const word> items, word tail = empty_list);
  word list(std::initializer_list<word> items) { return list_of({items.begin(), items.size()}); }

  vector& make_vector(std::size_t size, word fill = unspecified);
  vector& vector_of(std::span<const word> items);
  vector* try_make_vector(std::uint64_t size, word fill = unspecified);

  // These two leave the contents to the caller.
  bytevector* try_make_bytevector(std::uint64_t size) {
    return try_make_with_bytes<bytevector>(size, size);
  }
  string* try_make_string(std::uint64_t size, bool wide);

  // The one symbol of that name, which must be valid UTF-8. Unused symbols are collected.
  symbol& intern(std::string_view name);

  // A single item is returned as it is. Any other count gives a multiple_values.
  word make_values(std::span<const word> items);
  source& make_source(std::string_view name, std::string_view text);
  native& make_native(symbol& name, native_function call, std::uint32_t fewest, std::uint32_t most,
                      native::role purpose, word data = {});
  // `kind` must outlive the object. `weight` is the memory that the payload holds, which hastens
  // the next collection.
  foreign& make_foreign(const foreign_class& kind, void* payload, std::size_t weight = 0);

  // Collection ------------------------------------------------------------------------------------

  bool marking() const { return phase_ == phase::marking; }
  // Marks `alive`, so that it survives the current cycle. Call it only while `marking()`.
  void shade(word alive);
  // Call this after storing into an object that may be old, where the store is not `slot::set` and
  // has overwritten nothing that matters.
  INLAY_ALWAYS_INLINE void note_store(const word& place) {
    if (is_watched(place) && !marking()) remember(place, place);
  }
  // True of an object that no cycle has seen, which may still be filled in without the barrier.
  bool is_young(word made) const { return !marking() && !is_marked(made); }

  bool collection_due() const { return due_; }
  // Does as much collection work as the allocations since the last call have made due. False if
  // live data has passed the memory limit.
  [[nodiscard]] bool safe_point() { return !due_ || pay_debt(); }
  // These two are safe points as well.
  void collect();
  // Collects after memory has been refused, so that the caller can ask again. The script pays for
  // it in steps.
  void collect_for_room();
  // Does about `work` bytes of marking or sweeping, and returns true if that ended a cycle. Any
  // cycle that it begins is a full one.
  bool collect_some(std::size_t work);

  // Puts off the next cycle, for a caller that knows that it is about to make `bytes` of live data.
  void expect_growth(std::size_t bytes) {
    if (next_cycle_ < used_ + bytes) next_cycle_ = used_ + bytes;
  }

  // The bytes of live data, plus those of garbage that no collection has found yet.
  std::size_t bytes_used() const { return used_; }
  // All that has been taken from the memory source for objects.
  std::size_t bytes_held() const { return space_.bytes_held(); }
  // Zero is no limit.
  void set_memory_limit(std::size_t bytes);
  std::size_t memory_limit() const { return memory_limit_; }
  // Makes every safe point collect, check the heap, and leave the write barrier at work, so that a
  // missing root or barrier shows at once. INLAY_STRESS_COLLECTOR turns it on for every heap.
  void set_stress(bool on);

  // For the dispatch loop: takes an object from the current run of free objects. Null if the run is
  // used up.
  INLAY_ALWAYS_INLINE void* allocate_quickly(std::size_t size_class) {
    space::run& from = runs_[size_class];
    if (from.next == from.end) [[unlikely]] {
      return nullptr;
    }
    std::byte* block = from.next;
    from.next += class_size(size_class);
    return block;
  }
  template <class T, class... Members>
  INLAY_ALWAYS_INLINE static T& construct(void* block, std::uint64_t bytes, std::size_t extra_slots,
                                          const Members&... members) {
    const object header{T::type_id, bytes > largest_small_object, 0,
                        static_cast<std::uint32_t>(T::fixed_slots + extra_slots)};
#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#endif
    return *new (block) T{{header}, as_member(members)...};
#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif
  }

 protected:
  // A derived class overrides this to call `visit_root` on every word that it keeps.
  virtual void visit_roots() {}
  void visit_root(word held);
  virtual void destroy_payload(const foreign_class& kind, void* payload) { kind.destroy(payload); }
  // Disconnects every root and destroys every foreign. A derived class calls it first thing in its
  // destructor, so that the destructors of host objects never see a half-destroyed engine.
  void shut_down();
  // A script that was stopped for memory may have left that memory in global variables, so that no
  // script could run to free it. This collects, and raises the limit a little if it is still near.
  INLAY_COLD void leave_room_to_recover();

 private:
  friend class root;
  friend class slot;
  friend class weak_root;
  enum class phase : std::uint8_t { idle, clearing, marking, sweeping };
  // The values whose storing the barrier must see, as a count of the words from the first pointer.
  enum class watch : std::uint64_t {
    nothing = 0,
    pointers = word::pointer_count,
    everything = ~std::uint64_t{0},
  };
  struct slot_range {
    const word* begin;
    const word* end;
  };
  struct doomed_payload {
    const foreign_class* kind;
    void* payload;
  };

  template <class Member>
  static auto as_member(const Member& member) {
    if constexpr (std::convertible_to<const Member&, word>) {
      return word(member);
    } else {
      return member;
    }
  }

  void* allocate(std::size_t bytes) {
    if (bytes > largest_small_object) return allocate_large(bytes, false);
    void* block = allocate_quickly(class_for(bytes));
    return block ? block : allocate_from_new_run(class_for(bytes));
  }
  void* try_allocate(std::size_t fixed, std::uint64_t count, std::size_t size);
  void* allocate_from_new_run(std::size_t size_class);
  void* allocate_large(std::size_t bytes, bool may_fail);
  void charge(std::size_t bytes);
  void add_debt(std::size_t bytes);

  bool is_watched(word stored) const {
    return stored.bits() - word::first_pointer < static_cast<std::uint64_t>(watched_);
  }
  bool remembering() const { return watched_ == watch::pointers; }
  void before_store(const word& place, word next);
  void remember(const word& place, word next);
  void stop_remembering();

  bool pay_debt();
  INLAY_COLD void collect_under_stress();
  INLAY_COLD void enforce_limits();
  void abandon_cycle();
  void begin_full_cycle();
  void begin_marking();
  slot_range mark(word alive);
  void mark_some(std::size_t work);
  INLAY_COLD void note_weak(word alive);
  INLAY_COLD void shade_weak_values();
  INLAY_COLD void mark_weak_chains();
  INLAY_COLD void drop_dead_entries();
  void finish_marking();
  void plan_next_cycle(std::size_t live);
  void finish_cycle();
  void abandon_runs();
  void destroy_doomed();
  INLAY_COLD void verify_marks();
  static bool is_marked(word alive);
  static bool is_live_key(word key);
  static slot_range slots_of(word alive);

  void rebuild_symbols(std::size_t capacity);
  void place_symbol(symbol& placed);
  void forget_dead_symbols();

  std::array<space::run, class_granules.size()> runs_{};
  watch watched_ = watch::nothing;
  phase phase_ = phase::idle;
  bool due_ = false;
  bool stress_ = false;
  bool stress_leaves_marking_ = false;
  bool destroying_ = false;
  bool marks_incomplete_ = false;  // there was no memory for the collector's own lists

  space space_;
  std::size_t used_ = 0;
  std::size_t memory_limit_ = 0;
  std::size_t raised_limit_ = 0;              // set by `leave_room_to_recover`, or zero
  std::size_t checked_at_ = ~std::size_t{0};  // above this, a full collection tests the limit
  std::size_t next_cycle_;                    // the value of used_ at which marking begins
  std::size_t debt_ = 0;                      // bytes allocated since the last collection work
  std::size_t used_at_snapshot_ = 0;
  std::size_t old_at_snapshot_ = 0;
  std::size_t marked_bytes_ = 0;     // of all the objects that have marks
  std::size_t next_full_cycle_ = 0;  // the value of used_ that no young cycle may wait beyond
  std::size_t young_cycles_ = 0;     // since the last full one
  std::int64_t patience_ = 0;        // see `remember`
  std::size_t stress_pause_ = 0;

  root roots_;  // each of these two is the head of a ring
  root weak_roots_;
  std::vector<slot_range> unscanned_;          // between cycles, the slots that are remembered
  std::vector<word>* root_listing_ = nullptr;  // takes the roots while the heap is being verified
  std::vector<weak_list*> weak_lists_;
  weak_keys* weak_tables_ = nullptr;  // those marked in this cycle, newest first
  weak_keys* visited_tables_ =
      nullptr;  // the rest of that list, which `shade_weak_values` has seen
  std::vector<foreign*> foreigns_;
  std::vector<doomed_payload> doomed_;  // with room for all of `foreigns_`
  std::vector<symbol*> symbols_;        // open addressing; weak
  std::size_t symbol_count_ = 0;
};

INLAY_ALWAYS_INLINE void slot::set(heap& memory, word next) {
  if (memory.is_watched(next)) [[unlikely]] {
    memory.before_store(*this, next);
  }
  initialize(next);
}

inline root::root(heap& memory, word held) : held_(held) { link_after(memory.roots_); }

inline weak_root::weak_root(heap& memory, word held) {
  link_.held_ = held;
  link_.link_after(memory.weak_roots_);
}

inline word weak_root::lock() const {
  if (owner() == nullptr) return absent;
  // It may have been unreachable when the cycle began.
  if (owner()->marking()) owner()->shade(link_.held_);
  return link_.held_;
}

}  // namespace inlay::detail
