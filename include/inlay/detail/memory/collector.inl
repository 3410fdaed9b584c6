// The collection cycle: clear the marks if it is a full one, take the snapshot, mark, drop what is
// held weakly, sweep.
#pragma once

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <utility>

#include "inlay/detail/memory/heap.hpp"
#include "inlay/detail/memory/pacing.hpp"
#include "inlay/detail/memory/shortage.hpp"
#include "inlay/detail/memory/weak_keys.hpp"
#include "inlay/detail/memory/weak_list.hpp"
#include "inlay/detail/memory/word_numbering.hpp"

namespace inlay::detail {

INLAY_INLINE bool heap::is_marked(word alive) {
  void* address = alive.address();
  if (!alive.is<pair>() && static_cast<object*>(address)->large) {
    return large_block::of(address).marked;
  }
  return page::of(address).marks.contains(page::granule_of(address));
}

INLAY_ALWAYS_INLINE heap::slot_range heap::slots_of(word alive) {
  if (alive.is<pair>()) {
    const auto* first = static_cast<const slot*>(alive.address());
    return {first, first + (as_located(alive) ? 3 : 2)};
  }
  const auto* header = static_cast<const object*>(alive.address());
  return {trailing<slot>(header), trailing<slot>(header) + header->traced};
}

// Returns the slots of `alive` if they have yet to be scanned.
INLAY_ALWAYS_INLINE heap::slot_range heap::mark(word alive) {
  void* address = alive.address();
  const bool is_pair = alive.is<pair>();
  if (!is_pair && static_cast<object*>(address)->large) [[unlikely]] {
    large_block& block = large_block::of(address);
    if (std::exchange(block.marked, true)) return {};
    marked_bytes_ += block.bytes;
  } else {
    page& home = page::of(address);
    if (home.marks.contains(page::granule_of(address))) return {};
    home.marks.insert(page::granule_of(address));
    marked_bytes_ += home.granules * granule_size;
  }
  if (!is_pair && static_cast<object*>(address)->type >= object_type::weak_list) [[unlikely]] {
    note_weak(alive);
  }
  return slots_of(alive);
}

INLAY_INLINE void heap::note_weak(word alive) {
  if (alive.is<weak_list>()) return weak_lists_.push_back(&alive.as<weak_list>());
  auto& table = alive.as<weak_keys>();
  table.next = std::exchange(weak_tables_, &table);
}

INLAY_INLINE void heap::shade(word alive) {
  if (!alive.is_pointer()) return;
  const auto queue = [&] {
    const slot_range inside = mark(alive);
    if (inside.begin != inside.end) unscanned_.push_back(inside);
  };
  unless_short_of_memory(queue, [this] { marks_incomplete_ = true; });
}

// An old object has no young one in it when a cycle ends. So if the slot holds a young object now,
// it is in a young object itself, or has been remembered already.
INLAY_INLINE void heap::before_store(const word& place, word next) {
  if (marking()) return shade(place);
  if (!place.is_pointer() || is_marked(place)) remember(place, next);
}

// A script that stores much and allocates little would spend more here than a young cycle saves it.
// So each call uses up some patience, which also bounds the list.
INLAY_INLINE void heap::remember(const word& place, word next) {
  if (--patience_ < 0) return stop_remembering();
  if (is_marked(next)) return;
  if (!unscanned_.empty() && unscanned_.back().end == &place) {
    ++unscanned_.back().end;
    return;
  }
  patience_ -= std::int64_t{sizeof(slot_range)};
  const auto add = [&] { unscanned_.push_back({&place, &place + 1}); };
  unless_short_of_memory(add, [this] { stop_remembering(); });
}

// The next cycle will be a full one.
INLAY_INLINE void heap::stop_remembering() {
  watched_ = watch::nothing;
  unscanned_.clear();
}

INLAY_INLINE void heap::visit_root(word held) {
  if (root_listing_ != nullptr) {
    root_listing_->push_back(held);
  } else {
    shade(held);
  }
}

// Gives up the unused part of every run, whenever the phase changes. A run from before marking has
// no marks, so new objects in it would be swept. A run taken during marking is all marked, so its
// unused part would count as live.
INLAY_INLINE void heap::abandon_runs() {
  for (space::run& each : runs_) {
    const auto unused = static_cast<std::size_t>(each.end - each.next);
    if (unused != 0 && marking()) {
      const std::size_t first = page::granule_of(each.next);
      page::of(each.next).marks.assign(first, first + unused / granule_size, false);
    }
    used_ -= unused;
    each = {};
  }
}

INLAY_INLINE void heap::begin_full_cycle() {
  stop_remembering();
  phase_ = phase::clearing;
  marked_bytes_ = young_cycles_ = 0;
  space_.begin_clearing();
}

INLAY_INLINE void heap::begin_marking() {
  abandon_runs();
  phase_ = phase::marking;
  watched_ = watch::everything;
  used_at_snapshot_ = used_;
  old_at_snapshot_ = marked_bytes_;
  for (const root* each = roots_.next_; each != &roots_; each = each->next_) shade(each->held_);
  visit_roots();
}

// It can stop after any slot, so a large vector is scanned a piece at a time. Most of the time
// would go on waiting for memory, so each object waits in a short queue while the processor fetches
// it.
INLAY_INLINE void heap::mark_some(std::size_t work) {
  constexpr std::size_t queue_size = 16;
  word queue[queue_size];
  std::size_t added = 0;
  std::size_t taken = 0;
  std::size_t budget = work / sizeof(slot) + 1;
  for (;;) {
    slot_range range{};
    if (added - taken < queue_size / 2 && budget != 0 && !unscanned_.empty()) {
      range = unscanned_.back();
      unscanned_.pop_back();
    } else if (added != taken) {
      range = mark(queue[taken++ % queue_size]);
    } else {
      return;
    }
    const word* at = range.begin;
    const word* const end = range.end;
    for (const word* stop = at + (std::min)(budget, static_cast<std::size_t>(end - at)); at != stop;
         ++at) {
      if (!at->is_pointer()) continue;
      if (added - taken == queue_size) break;
      INLAY_PREFETCH(at->address());
      INLAY_PREFETCH(&page::of(at->address()));
      queue[added++ % queue_size] = *at;
    }
    budget -= static_cast<std::size_t>(at - range.begin);
    if (at != end) unscanned_.push_back({at, end});
  }
}

// A number or a symbol can be made again, so its entry must not vanish.
INLAY_INLINE bool heap::is_live_key(word key) {
  if (!key.is_pointer() || is_marked(key)) return true;
  if (!key.has_tag(tag::object)) return false;
  const object_type type = key.as<object>().type;
  return type == object_type::symbol || type == object_type::big_integer ||
         type == object_type::rational || type == object_type::complex;
}

// Each weak table gets one visit when all else is marked, for the entries whose keys are live by
// then. That is usually all the live ones, and what they hold is then marked a little at a time
// like any other data.
INLAY_INLINE void heap::shade_weak_values() {
  const weak_keys* const end = std::exchange(visited_tables_, weak_tables_);
  for (const weak_keys* table = visited_tables_; table != end; table = table->next) {
    table->for_each_entry([&](const slot& key, const slot& value) {
      if (!is_live_key(key)) return;
      shade(key);
      shade(value);
    });
  }
}

// Marks all that is reachable only through chains of entries, where one's value leads to another's
// key. An entry whose key is unmarked waits under that key, so none is looked at twice.
INLAY_INLINE void heap::mark_weak_chains() {
  constexpr std::size_t none = word_numbering::none;
  struct waiting_value {
    word value;
    std::size_t earlier;  // under the same key
  };
  word_numbering keys;
  short_list<std::size_t> latest;  // for each of the keys
  short_list<waiting_value> waiting;
  word_list reached;
  const auto take_entry = [&](const slot& key, const slot& value) {
    if (is_live_key(key)) return reached.append({key, value});
    if (!value.is_pointer()) return;
    if (keys.add(key)) latest.push_back(none);
    waiting.push_back({value, std::exchange(latest[keys.find(key)], waiting.size())});
  };
  for (const weak_keys* taken = nullptr; taken != weak_tables_;) {
    const weak_keys* const end = std::exchange(taken, weak_tables_);
    for (const weak_keys* table = taken; table != end; table = table->next)
      table->for_each_entry(take_entry);
    while (!reached.empty()) {
      const word next = reached.back();
      reached.pop_back();
      if (!next.is_pointer() || is_marked(next)) continue;
      const slot_range inside = mark(next);
      reached.append(std::span(inside.begin, inside.end));
      const std::size_t number = keys.find(next);
      for (std::size_t at = number != none ? latest[number] : none; at != none;
           at = waiting[at].earlier)
        reached.push_back(waiting[at].value);
    }
  }
}

INLAY_INLINE void heap::drop_dead_entries() {
  visited_tables_ = nullptr;
  for (; weak_tables_ != nullptr; weak_tables_ = weak_tables_->next) {
    weak_tables_->for_each_entry([&](slot& key, slot& value) {
      if (is_live_key(key)) return;
      key.initialize(absent);
      value.initialize(unspecified);
      --*weak_tables_->count;
    });
  }
}

// Ends a cycle with nothing freed.
INLAY_INLINE void heap::abandon_cycle() {
  stop_remembering();
  weak_lists_.clear();
  weak_tables_ = visited_tables_ = nullptr;
  marks_incomplete_ = false;
  phase_ = phase::idle;
}

INLAY_INLINE void heap::finish_marking() {
  abandon_runs();
  if (weak_tables_ != nullptr && !marks_incomplete_)
    unless_short_of_memory([this] { mark_weak_chains(); }, [this] { marks_incomplete_ = true; });
  if (marks_incomplete_) return abandon_cycle();
  if (weak_tables_ != nullptr) drop_dead_entries();
  if (stress_) unless_short_of_memory([this] { verify_marks(); }, [] {});
  for (weak_list* list : weak_lists_) list->drop_if([](word item) { return !is_marked(item); });
  weak_lists_.clear();
  for (const root* each = weak_roots_.next_; each != &weak_roots_;) {
    const root& checked = *std::exchange(each, each->next_);
    if (checked.held_.is_pointer() && !is_marked(checked.held_)) checked.unlink();
  }
  forget_dead_symbols();
  auto kept = foreigns_.begin();
  for (foreign* each : foreigns_) {
    if (is_marked(*each)) {
      *kept++ = each;
    } else {
      doomed_.push_back({each->kind, each->payload});
    }
  }
  foreigns_.erase(kept, foreigns_.end());
  const std::size_t live = marked_bytes_ +
                           (symbols_.size() + foreigns_.capacity()) * sizeof(void*) +
                           doomed_.capacity() * sizeof(doomed_payload);
  const std::size_t made_meanwhile = used_ - used_at_snapshot_;
  marked_bytes_ += made_meanwhile;
  used_ = live + made_meanwhile;
  if (live < raised_limit_ / 2) set_memory_limit(memory_limit_);
  plan_next_cycle(live);
  phase_ = phase::sweeping;
  space_.begin_sweep(stress_ ? 0 : pacing::spare(live, next_full_cycle_), stress_);
}

// After a young cycle, `live` includes the old objects that have died.
INLAY_INLINE void heap::plan_next_cycle(std::size_t live) {
  if (young_cycles_ == 0) next_full_cycle_ = pacing::full_cycle_at(live, memory_limit_);
  next_cycle_ = live + pacing::growth(live);
  watched_ = watch::nothing;
  const bool was_worthwhile =
      young_cycles_ == 0 || pacing::few_survived(old_at_snapshot_, used_at_snapshot_, live);
  if (stress_ || (live >= pacing::least_old && next_cycle_ < next_full_cycle_ && was_worthwhile &&
                  young_cycles_ < pacing::most_young_cycles)) {
    watched_ = watch::pointers;
    patience_ = static_cast<std::int64_t>(stress_ ? largest_object : pacing::patience(live));
  } else if (young_cycles_ != 0) {
    next_cycle_ = young_cycles_ < pacing::most_young_cycles ? next_full_cycle_ : used_;
  }
}

// A destructor may drop roots, or even run a script that collects.
INLAY_INLINE void heap::destroy_doomed() {
  if (std::exchange(destroying_, true)) return;
  while (!doomed_.empty()) {
    const doomed_payload next = doomed_.back();
    doomed_.pop_back();
    destroy_payload(*next.kind, next.payload);
  }
  destroying_ = false;
}

INLAY_INLINE bool heap::collect_some(std::size_t work) {
  constexpr std::size_t ease = pacing::swept_per_byte / pacing::marked_per_byte;
  if (phase_ == phase::idle) begin_full_cycle();
  if (phase_ == phase::clearing) {
    for (std::size_t done = 0; space_.clearing() && done < work;)
      done += space_.clear_some() / ease;
    if (!space_.clearing()) begin_marking();
  } else if (marking()) {
    unless_short_of_memory([&] { mark_some(work); }, [this] { marks_incomplete_ = true; });
    if (unscanned_.empty() && weak_tables_ != nullptr) shade_weak_values();
    if (unscanned_.empty()) finish_marking();
  } else {
    for (std::size_t done = 0; space_.sweeping() && done < work;)
      done += space_.sweep_some() / ease;
    if (!space_.sweeping()) phase_ = phase::idle;
  }
  const bool ended = phase_ == phase::idle;
  destroy_doomed();
  return ended;
}

INLAY_INLINE void heap::finish_cycle() {
  while (phase_ != phase::idle) collect_some(~std::size_t{0});
}

INLAY_INLINE void heap::collect() {
  finish_cycle();
  begin_full_cycle();
  finish_cycle();
  space_.release_spare_blocks();
  space_.forgive_overdraft();
  debt_ = 0;
}

INLAY_INLINE void heap::collect_for_room() {
  if (stopped() == stop_reason::memory) clear_stop();
  collect();
  owe(used_ / pacing::marked_per_step);
}

// Only live data counts against the limit, so this collects before it decides to stop the script.
INLAY_INLINE void heap::enforce_limits() {
  // If the memory source has failed, what it has supplied so far acts as the limit, less an eighth
  // that must stay free.
  const std::size_t supplied = space_.bytes_held() - space_.bytes_borrowed();
  std::size_t allowed = space_.overdrawn() ? supplied - supplied / 8 : memory_limit_;
  if (memory_limit_ != 0) allowed = (std::min)(allowed, memory_limit_);
  collect_for_room();
  if (used_ <= allowed) {
    set_memory_limit(memory_limit_);
  } else if (used_ > raised_limit_) {
    stop(stop_reason::memory);
  }
}

INLAY_INLINE void heap::leave_room_to_recover() {
  // The script ran into either the host's limit, or the end of what the memory source can supply.
  const bool source_failed = space_.bytes_borrowed() != 0 || memory_limit_ == 0;
  collect();
  set_memory_limit(memory_limit_);  // takes back any earlier raise
  const std::size_t reached =
      source_failed ? space_.bytes_held() - space_.bytes_borrowed() : memory_limit_;
  const bool has_room = used_ < reached / 4 * 3;
  if (has_room) return;

  // The next script may fill the extra room too. So each raise is only an eighth of the way to a
  // fixed ceiling, and however many raises there are, the heap stays under that ceiling.
  const std::size_t usual = memory_limit_ != 0 ? memory_limit_ : reached;
  const std::size_t ceiling = pacing::with_slack(usual, usual / 4 + pacing::most_borrowed / 2);
  const std::size_t extra = ceiling > used_ ? (ceiling - used_) / 8 : 0;
  raised_limit_ = (std::min)(ceiling, used_ + extra);
  checked_at_ = (std::max)(checked_at_, raised_limit_ + extra);
}

INLAY_INLINE bool heap::pay_debt() {
  const std::size_t owed = std::exchange(debt_, 0);
  if (stopped() == stop_reason::memory) return false;
  if (used_ > checked_at_ || space_.overdrawn()) {
    enforce_limits();
  } else if (stress_) {
    if (stress_pause_-- == 0) collect_under_stress();
  } else if (phase_ != phase::idle) {
    collect_some(owed * pacing::marked_per_byte);
  } else if (used_ >= next_cycle_) {
    if (remembering()) {
      ++young_cycles_;
      begin_marking();
    }
    collect_some((used_ - next_cycle_ + pacing::least_debt) * pacing::marked_per_byte);
  }
  due_ = stress_;
  return stopped() != stop_reason::memory;
}

// The barrier has two jobs, so this leaves it at each in turn, and checks what it did last time.
INLAY_INLINE void heap::collect_under_stress() {
  if (phase_ == phase::idle && remembering()) begin_marking();
  collect();
  stress_leaves_marking_ = !stress_leaves_marking_;
  while (stress_leaves_marking_ && !marking()) collect_some(~std::size_t{0});
  // A larger heap is collected at fewer safe points, or a test that builds one would never end.
  stress_pause_ = (used_ >> 17) * (used_ >> 7) + (used_ >> 16) * 6;
}

INLAY_INLINE void heap::set_stress(bool on) { due_ = stress_ = on; }

// Walks the heap again without the marks, and ends the process if it reaches an unmarked object.
INLAY_INLINE void heap::verify_marks() {
  std::vector<word> pending;
  for (const root* each = roots_.next_; each != &roots_; each = each->next_) {
    pending.push_back(each->held_);
  }
  root_listing_ = &pending;
  visit_roots();
  root_listing_ = nullptr;
  word_numbering seen;
  while (!pending.empty()) {
    const word next = pending.back();
    pending.pop_back();
    if (!next.is_pointer() || !seen.add(next)) continue;
    if (!is_marked(next)) {
      std::fputs("inlay: a live object is unmarked; a root or a barrier is missing\n", stderr);
      std::abort();
    }
    const slot_range inside = slots_of(next);
    pending.insert(pending.end(), inside.begin, inside.end);
    if (const auto* table = next.try_as<weak_keys>()) {
      table->for_each_entry([&](word key, word value) {
        pending.push_back(key);
        pending.push_back(value);
      });
    }
  }
}

}  // namespace inlay::detail
