// The half of a view that does not depend on the type of its container.
#pragma once

#include <memory>
#include <string>
#include <utility>

#include "inlay/detail/convert/views.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/memory/short_list.hpp"
#include "inlay/detail/text/printer.hpp"

namespace inlay::detail::hosting {

// The engine's hook, for a built-in that has been given a view.
INLAY_INLINE word use_view(machine& vm, view_request request, std::span<const word> given) {
  return for_built_in(vm, [&](crossing& over) {
    return instance::of(given[0]).container->perform(over, request, given);
  });
}

// A fresh vector or hash table with the view's contents.
INLAY_INLINE word copy_of_view(machine& vm, word view) {
  return for_built_in(vm, [&](crossing& over) {
    const bool is_map = is_map_view(view);
    const word all =
        over.vm.view_for_host(over, view, is_map ? view_request::entries : view_request::values);
    if (all == failure) return failure;
    if (is_map) return write_table(over, all);
    word_list items;
    for (const word each : elements(all)) items.push_back(each);
    return word(vm.vector_of(items));
  });
}

// Stores the part in which `after` differs from `before`.
INLAY_INLINE word store_changes(machine& vm, word view, const vector& before, const vector& after) {
  std::size_t start = 0;
  std::size_t end = after.size();
  while (start < end && before[start] == after[start]) ++start;
  while (start < end && before[end - 1] == after[end - 1]) --end;
  if (start == end) return unspecified;
  word_list given = {view, word::fixnum(start)};
  given.append(as_words(after.items().subspan(start, end - start)));
  return use_view(vm, view_request::store, given);
}

// The engine's hook, for a native that wants a real vector or table. Only its first argument may be
// one that it changes.
INLAY_INLINE word call_on_copies(machine& vm, arguments given) {
  const vector& call = vm.vector_of({given.data() - 1, given.size() + 1});
  const root kept(vm, call);
  root before(vm, unspecified);
  word result = failure;
  for (bool collected = false; result == failure;) {
    if (const std::size_t number = std::exchange(vm.view_to_copy, 0)) {
      const word copy = vm.spend(given.size() / 8) ? copy_of_view(vm, call[number]) : failure;
      if (copy == failure) return failure;
      call[number].set(vm, copy);
      if (number == 1 && copy.is<vector>())
        before.set(vm.vector_of(as_words(copy.as<vector>().items())));
    } else if (vm.stopped() == stop_reason::memory && !vm.failing() &&
               !std::exchange(collected, true)) {
      vm.collect_for_room();
    } else {
      return failure;
    }
    result = given.callee().call(vm, arguments(as_words(call.items()).data() + 1, given.size()));
  }
  if (!before.get().is<vector>()) return result;
  const root made(vm, result);
  const word stored = store_changes(vm, given[0], before.get().as<vector>(), call[1].as<vector>());
  return stored != failure ? result : failure;
}

template <foreign_shape Shape>
struct view_class {};

INLAY_INLINE word view_for_host(crossing& over, word view, view_request request) {
  return instance::of(view).container->perform(over, request, {&view, 1});
}

INLAY_INLINE word make_view(crossing& over, const container_access* access, word parent,
                            route_pointer way, bool read_only) {
  if (parent == failure) return failure;
  const foreign_shape shape = access != nullptr ? access->shape() : foreign_shape::opaque;
  const type_key& key = shape == foreign_shape::sequence
                            ? key_of<view_class<foreign_shape::sequence>>
                        : shape == foreign_shape::map ? key_of<view_class<foreign_shape::map>>
                                                      : key_of<view_class<foreign_shape::opaque>>;
  class_record* record = over.vm.find_class(key);
  if (record == nullptr) {
    record = &register_class(over.vm, key, "view");
    record->shape = shape;
    over.vm.use_view = use_view;
    over.vm.call_on_copies = call_on_copies;
    over.vm.view_for_host = view_for_host;
  }
  const word made = make_routed_handle(over, *record, parent, std::move(way),
                                       foreign::movable | (read_only ? handle_flag::read_only : 0));
  instance::of(made).container = access;
  return made;
}

INLAY_INLINE word refuse_assignment(crossing& over, const type_key& key) {
  over.refuse("a script cannot supply a " + std::string(key.name()) +
              ": it cannot be copied, assigned or converted");
  return failure;
}

INLAY_INLINE word container_access::refuse(crossing& over, std::string_view cause) {
  over.refuse(cause);
  return failure;
}

INLAY_INLINE void* container_access::find(crossing& over, word view, bool changes) {
  located at = locate(view);
  if (at.address == nullptr) {
    refuse_expired(over, view, at);
    over.path_is_told = true;
  } else if (changes && view.as<foreign>().has(handle_flag::read_only)) {
    refuse(over, "this view is read-only: its container is const");
    return nullptr;
  }
  if (at.alive) over.keep<std::shared_ptr<const void>>(std::move(at.alive));
  return at.address;
}

INLAY_INLINE void* container_access::find_to_rearrange(crossing& over, word view) const {
  void* container = find(over, view, true);
  return container != nullptr && over.may_destroy_content_of(container, bytes_) ? container
                                                                                : nullptr;
}

INLAY_INLINE word with_path(crossing& over, word view, word outcome) {
  if (outcome == failure && !std::exchange(over.path_is_told, false)) over.blame(path_of(view), {});
  return outcome;
}

// Sequences ---------------------------------------------------------------------------------------

INLAY_INLINE bool require_index(crossing& over, word index, std::size_t bound) {
  if (index.as_index() >= bound) over.expected("an index below " + std::to_string(bound), index);
  return index.as_index() < bound;
}

INLAY_INLINE word sequence_access::perform(crossing& over, view_request request,
                                           std::span<const word> given) const {
  return with_path(over, given[0], act(over, request, given));
}

INLAY_INLINE word sequence_access::act(crossing& over, view_request request,
                                       std::span<const word> given) const {
  const word view = given[0];
  switch (request) {
    case view_request::store: return store(over, {view, given[1], given.subspan(2), false});
    case view_request::insert: return store(over, {view, given[1], given.subspan(2), true});
    case view_request::values: return contents(over, view);
    default: break;
  }
  const bool erases = request == view_request::remove || request == view_request::clear;
  void* container = erases ? find_to_rearrange(over, view) : find(over, view, false);
  if (container == nullptr) return failure;
  const std::size_t count = size(container);
  if (request == view_request::size) return word::fixnum(count);
  if (request == view_request::clear) return erase(over, container, 0, count);
  if (request == view_request::find && given[1].as_index() >= count) return absent;
  if (!require_index(over, given[1], count)) return failure;
  const auto index = static_cast<std::size_t>(given[1].as_index());
  return erases ? erase(over, container, index, index + 1) : element(over, view, container, index);
}

INLAY_INLINE word sequence_access::contents(crossing& over, word view) const {
  list_writer made(over);
  void* container = made.ready() ? find(over, view, false) : nullptr;
  if (container == nullptr) return failure;
  if (const word all = elements_in_order(over, view, container); all != absent) return all;
  for (std::size_t index = 0; index < size(container); ++index) {
    if (!made.add(element(over, view, container, index))) return failure;
    if ((container = find(over, view, false)) == nullptr) return failure;
  }
  return made.finish();
}

INLAY_INLINE void* sequence_access::find_for(crossing& over, const change& wanted,
                                             std::size_t& index) const {
  void* container =
      wanted.inserts ? find_to_rearrange(over, wanted.view) : find(over, wanted.view, true);
  if (container == nullptr) return nullptr;
  const std::size_t count = size(container);
  const std::size_t replaced = wanted.inserts ? 0 : wanted.items.size();
  const word at = wanted.at == absent ? word::fixnum(count) : wanted.at;
  if (!require_index(over, at, replaced <= count ? count + 1 - replaced : 0)) return nullptr;
  index = static_cast<std::size_t>(at.as_index());
  return container;
}

INLAY_INLINE word sequence_access::blame_item(crossing& over, const change& wanted,
                                              std::size_t number) {
  if (wanted.at.is_fixnum()) {
    over.blame(
        "[" + std::to_string(wanted.at.as_fixnum() + static_cast<std::int64_t>(number)) + "]", {});
  }
  return failure;
}

// Maps --------------------------------------------------------------------------------------------

INLAY_INLINE word map_access::perform(crossing& over, view_request request,
                                      std::span<const word> given) const {
  return with_path(over, given[0], act(over, request, given));
}

INLAY_INLINE word map_access::act(crossing& over, view_request request,
                                  std::span<const word> given) const {
  const word view = given[0];
  switch (request) {
    case view_request::find: return value_for(over, view, given[1]);
    case view_request::store: return put(over, view, given[1], given[2]);
    case view_request::remove: return erase(over, view, given[1]);
    case view_request::size: {
      const void* container = find(over, view, false);
      return container != nullptr ? word::fixnum(size(container)) : failure;
    }
    case view_request::clear: {
      void* container = find_to_rearrange(over, view);
      if (container == nullptr || !over.spend(size(container))) return failure;
      clear(container);
      return unspecified;
    }
    case view_request::element: {
      const word found = value_for(over, view, given[1]);
      if (found == absent) over.expected("a key that is in the table", given[1]);
      return found != absent ? found : failure;
    }
    default: return contents(over, view, request);
  }
}

INLAY_INLINE word map_access::blame_key(crossing& over, word key) {
  if (!over.path_is_told) over.blame("[" + describe(over.vm, key) + "]", {});
  return failure;
}

}  // namespace inlay::detail::hosting
