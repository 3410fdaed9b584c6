// Finding the object of a handle, and saying why it cannot be found.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>

#include "inlay/detail/convert/instance.hpp"
#include "inlay/detail/memory/short_list.hpp"

namespace inlay::detail::hosting {

INLAY_INLINE word parent_of(word handle) { return handle.as<foreign>().owner; }

// `handle` and the handles that its route starts from, innermost first.
INLAY_INLINE word_list chain_of(word handle) {
  word_list chain;
  for (; handle != unspecified; handle = parent_of(handle)) chain.push_back(handle);
  return chain;
}

// Moves `at` from the parent of `handle` to its own object. False if that is gone.
INLAY_INLINE bool step_to(word handle, located& at) {
  const foreign& held = handle.as<foreign>();
  if (held.has(handle_flag::embedded)) {
    at.address = held.payload;
  } else if (held.has(handle_flag::routed)) {
    at.address = instance::of(handle).way->follow(at);
  } else {
    if (held.has(handle_flag::weak)) at.alive = instance::of(handle).watched.lock();
    const bool gone = held.has(handle_flag::ended) || (held.has(handle_flag::weak) && !at.alive);
    at.address = gone ? nullptr : instance::of(handle).address;
  }
  at.record = &record_of(handle);
  at.lost_at = handle;
  return at.address != nullptr;
}

INLAY_INLINE located locate(word handle) {
  located at;
  if (parent_of(handle) == unspecified) {
    step_to(handle, at);
    return at;
  }
  word_list chain = chain_of(handle);
  record_of(handle).vm->owe(chain.size() / 4);
  while (!chain.empty() && step_to(chain.back(), at)) chain.pop_back();
  at.record = &record_of(handle);
  return at;
}

INLAY_INLINE std::string path_of(word handle) {
  constexpr std::size_t most_steps = 24;
  const word_list chain = chain_of(handle);
  std::string path = record_of(chain.back()).script_name;
  if (chain.size() > most_steps + 1) path += "..";
  for (std::size_t index = (std::min)(chain.size() - 1, most_steps); index-- > 0;) {
    path += instance::of(chain[index]).way->step();
  }
  return path;
}

INLAY_INLINE void refuse_expired(crossing& over, word handle, const located& at) {
  if (over.quiet) return;
  const foreign& lost = at.lost_at.as<foreign>();
  std::string text = "this " + record_of(handle).script_name;
  const bool has_path =
      handle.as<foreign>().has(foreign::movable) && parent_of(handle) != unspecified;
  if (has_path) text += ", " + path_of(handle) + ",";
  text += " has expired: ";
  if (has_path && at.lost_at != handle) text += "at " + path_of(at.lost_at) + ", ";
  text += lost.has(handle_flag::routed) ? instance::of(at.lost_at).way->failing()
          : lost.has(handle_flag::weak) ? "the host has destroyed it"
                                        : "its loan has ended";
  over.refuse_part(text, {});
}

INLAY_INLINE word make_handle(crossing& over, const class_record& record,
                              std::unique_ptr<instance> held, std::uint16_t flags) {
  const bool owns = held->destroy != nullptr || held->shared;
  const std::size_t weight = sizeof(instance) + (owns ? record.key->size : 0);
  foreign& made = over.vm.make_foreign(record, held.release(), weight);
  made.flags = flags;
  return made;
}

INLAY_INLINE word make_routed_handle(crossing& over, const class_record& record, word parent,
                                     route_pointer way, std::uint16_t flags) {
  constexpr std::uint16_t inherited = foreign::movable | handle_flag::read_only |
                                      handle_flag::in_container | handle_flag::in_holder;
  if (parent != unspecified)
    flags = static_cast<std::uint16_t>(flags | (parent.as<foreign>().flags & inherited));
  if (way->enters_container()) flags |= handle_flag::in_container;
  auto held = std::make_unique<instance>();
  held->way = std::move(way);
  const word made = make_handle(over, record, std::move(held), flags | handle_flag::routed);
  made.as<foreign>().owner.initialize(parent);
  return made;
}

INLAY_INLINE borrowing_note::borrowing_note(crossing& over, word handle, const void* address)
    : over_(over),
      handle_(over.vm, handle),
      address_(address),
      next_(std::exchange(over.vm.borrowed, this)) {}

// It is the first, unless the host's fibers have taken turns.
INLAY_INLINE borrowing_note::~borrowing_note() {
  borrowing_note** link = &over_.vm.borrowed;
  while (*link != this) link = &(*link)->next_;
  *link = next_;
}

INLAY_INLINE bool crossing::confirm(word handle, const void* address, std::string_view when) {
  const located now = hosting::locate(handle);
  if (now.address == nullptr) {
    refuse_expired(*this, handle, now);
  } else if (now.address != address) {
    refuse("this " + record_of(handle).script_name + ", " + path_of(handle) + ", has moved " +
           std::string(when));
  }
  return now.address == address;
}

INLAY_INLINE bool crossing::objects_are_in_place() {
  for (const borrowing_note* each = vm.borrowed; each != nullptr; each = each->next_) {
    if (&each->over_ == this &&
        !confirm(each->handle_.get(), each->address_, "while the arguments were converted")) {
      return false;
    }
  }
  return true;
}

INLAY_INLINE bool crossing::may_destroy_content_of(const void* start, std::size_t size) {
  for (const borrowing_note* each = vm.borrowed; each != nullptr; each = each->next_) {
    if (&each->over_ == this) continue;
    located at;
    word_list chain = chain_of(each->handle_.get());
    vm.owe(1 + chain.size() / 4);
    for (; step_to(chain.back(), at) && chain.size() > 1;) {
      chain.pop_back();
      if (lies_in(at.address, start, size) && instance::of(chain.back()).way->enters_container()) {
        refuse("this cannot be changed now: a host function is using " + path_of(chain[0]));
        return false;
      }
    }
  }
  return true;
}

}  // namespace inlay::detail::hosting
