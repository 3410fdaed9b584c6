// The bodies of value.hpp that find and change one element of a list, vector, table, record or
// view.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "inlay/detail/convert/cursors.hpp"
#include "inlay/detail/convert/views.hpp"
#include "inlay/detail/library/equality.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/strings.hpp"
#include "inlay/detail/vm/hash_table.hpp"

namespace inlay {
namespace detail::hosting {

// One element of a container that the host has indexed. Each function that fails has told the
// crossing why.
class element {
 public:
  element(crossing& over, word container, word key)
      : over_(over), container_(over.vm, container), key_(over.vm, key) {}

  // What a handle to the element should hold, or `failure` if there is none.
  word get() {
    if (is_view()) return ask_view(view_request::element, unspecified);
    if (!find()) return failure;
    if (found_ != absent) {
      const word trail = over_.json != nullptr ? trail_to(over_.vm, *over_.json) : absent;
      return hold_element(over_.vm, found_, trail, index_, container_.get().is<vector>());
    }
    over_.expected("a key that is present", key_.get());
    return failure;
  }

  // A table or association list gains a key that it lacks.
  result<void> set(word given) {
    const root alive(over_.vm, given);
    if (is_view()) {
      return ask_view(view_request::store, given) != failure ? result<void>() : over_.to_error();
    }
    if (!find()) return over_.to_error();
    if (place_ != nullptr) {
      place_->set(over_.vm, given);
      return {};
    }
    if (found_ == absent && key_.get().is<string>() && wants_symbols()) key_.set(key_as_symbol());
    if (container_.get().is<hash_table>()) return put_in_table(given);
    if (container_.get() == empty_list) {
      return error("an empty list cannot be changed in place", error_kind::conversion);
    }
    word last = container_.get();
    while (cdr(last).is<pair>()) last = cdr(last);
    last.as<pair>().cdr.set(over_.vm, over_.vm.list({over_.vm.cons(key_.get(), given)}));
    return {};
  }

 private:
  bool is_view() const {
    return is_sequence_view(container_.get()) || is_map_view(container_.get());
  }
  word ask_view(view_request request, word given) {
    const nesting level(over_);
    const word all[] = {container_.get(), key_.get(), given};
    return level.allowed() ? instance::of(all[0]).container->perform(over_, request, all) : failure;
  }

  // Sets `found_`, and `place_` unless the container is a hash table or lacks the key.
  bool find() {
    const word held = container_.get();
    if (held.is<record>()) return find_field(held.as<record>());
    if (!held.is<hash_table>()) {
      const std::optional<std::size_t> count =
          held.is<vector>() ? held.as<vector>().size() : list_length(held);
      if (over_.json != nullptr) {
        const bool by_index = key_.get().is_fixnum();
        const bool fits = count && by_index != is_json_object(held);
        if (!fits) return refuse(by_index ? "an array" : "an object", held);
      }
      if (!count) return refuse("a list, vector, hash table or record", held);
      if (held.is<vector>() || key_.get().is_fixnum()) return find_at_index(*count);
    }
    if (!find_entry(key_.get())) return false;
    if (found_ != absent || !key_.get().is<string>()) return true;
    const root named(over_.vm, key_as_symbol());
    if (!find_entry(named.get())) return false;
    if (found_ != absent) key_ = named;
    return true;
  }

  bool find_at_index(std::size_t size) {
    if (key_.get().as_index() >= size) {
      return refuse("an index below " + std::to_string(size), key_.get());
    }
    std::size_t index = index_ = static_cast<std::size_t>(key_.get().as_index());
    word rest = container_.get();
    if (rest.is<vector>()) return found_in(rest.as<vector>()[index]);
    for (; index != 0; --index) rest = cdr(rest);
    return found_in(rest.as<pair>().car);
  }

  bool find_field(const record& held) {
    const word name = key_.get().is<string>() ? key_as_symbol() : key_.get();
    const vector& names = held.descriptor.as<record_type>().field_names.as<vector>();
    for (std::size_t index = 0; index < names.size(); ++index) {
      if (names[index] == name) return found_in(held.fields()[index]);
    }
    return refuse(
        "one of the fields " + describe(over_.vm, over_.vm.list_of(as_words(names.items()))),
        key_.get());
  }

  bool find_entry(word key) {
    const word held = container_.get();
    const auto* table = held.try_as<hash_table>();
    if (table != nullptr && table->comparison() != hash_table::keys::custom) {
      const auto look = [&] { return (found_ = table->find(over_.vm, key)) != failure; };
      return over_.with_room(look, true);
    }
    const root entries(over_.vm, table != nullptr ? table_entries(over_.vm, held) : held);
    std::size_t passed = 0;
    for (const word entry : elements(entries.get())) {
      ++passed;
      if (!entry.is<pair>()) continue;
      const auto same = over_.with_room([&] { return equal(over_.vm, car(entry), key); }, true);
      if (!same) return false;
      if (!*same) continue;
      if (found_ != absent) {
        over_.refuse("repeated key " + describe(over_.vm, key));
        return false;
      }
      found_ = cdr(entry);
      index_ = passed - 1;
      if (table == nullptr) place_ = &entry.as<pair>().cdr;
      // Programs differ on which of two equal keys in JSON counts, so a second is looked for.
      if (over_.json == nullptr) break;
    }
    return true;
  }

  // A host spells a symbol as a string, so a new key follows the keys that are there.
  bool wants_symbols() const {
    const word held = container_.get();
    if (const auto* table = held.try_as<hash_table>()) {
      std::size_t position = 0;
      if (const auto first = table->next(position)) return first->key.is<symbol>();
      return table->comparison() == hash_table::keys::eq ||
             table->comparison() == hash_table::keys::eqv;
    }
    return held.is<pair>() && car(held).is<pair>() && car(car(held)).is<symbol>();
  }

  // By the built-in, which checks the key and runs a table's own procedures.
  result<void> put_in_table(word given) {
    const word call[] = {container_.get(), key_.get(), given};
    if (over_.vm.call(over_.vm.built_in("hash-table-set!"), call) != failure) return {};
    return over_.vm.last_error();
  }

  word key_as_symbol() const { return over_.vm.intern(to_utf8(key_.get().as<string>())); }
  bool found_in(slot& place) {
    place_ = &place;
    found_ = place;
    return true;
  }
  bool refuse(std::string_view wanted, word got) {
    over_.expected(wanted, got);
    return false;
  }

  crossing& over_;
  root container_;
  root key_;
  word found_ = absent;
  std::size_t index_ = 0;  // of what was found
  slot* place_ = nullptr;
};

INLAY_INLINE word handle::look_up(crossing& over, word key) const {
  over.start_from(held_.get());
  return key != failure ? element(over, get(), key).get() : failure;
}

INLAY_INLINE value handle::assignable_element(crossing& over, word key) const {
  const root alive(over.vm, key);
  const word found = look_up(over, key);
  if (found == failure) over.throw_failure();
  return {over.vm, found, std::make_unique<element_origin>(weak_root(over.vm, get()), alive)};
}

INLAY_INLINE result<void> handle::store(crossing& over, word key, word given) const {
  if (given == failure) return over.to_error();
  result<void> outcome = element(over, get(), key).set(given);
  over.vm.collect_if_due();
  return outcome;
}

}  // namespace detail::hosting

INLAY_INLINE value value::container() const {
  engine();
  const detail::word held = origin_ ? origin_->container.lock() : detail::absent;
  if (held == detail::absent) {
    detail::hosting::throw_error(
        error("cannot assign to this value: it is not an element of a container",
              error_kind::conversion));
  }
  return {engine(), held};
}

INLAY_INLINE value& value::operator=(const value& other) && {
  if (origin_) {
    std::move(*this).assign_element(other);
  } else {
    *this = other;
  }
  return *this;
}

}  // namespace inlay
