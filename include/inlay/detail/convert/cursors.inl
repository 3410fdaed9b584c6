// Walking and building script containers for the conversions.
#pragma once

#include <algorithm>
#include <string>

#include "inlay/detail/convert/cursors.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/number/numeric_vector.hpp"
#include "inlay/detail/text/json.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/text/strings.hpp"
#include "inlay/detail/vm/hash_table.hpp"

namespace inlay::detail::hosting {

INLAY_INLINE sequence_reader::sequence_reader(crossing& over, word given, std::size_t wanted,
                                              bool bytes, bool of_entries)
    : over_(over),
      step_{over.json, {}},
      level_(over),
      whole_(over.vm, given),
      place_(over.vm, given),
      current_(over.vm, {}) {
  if (!level_.allowed() || given == failure) return;
  if (is_sequence_view(given)) {
    given = over.vm.view_for_host(over, given, view_request::values);
    if (given == failure) return;
    whole_.set(given);
    place_.set(given);
  }
  const position where = position_of(given);
  if (where.known() && where.origin.as<source>().has(source::data_only)) over.as_text = true;
  std::optional<std::size_t> count;
  if (given.is<vector>()) {
    count = given.as<vector>().size();
  } else if (given.is<numeric_vector>() || (bytes && given.is<bytevector>())) {
    count = packed_numbers::of(given)->size;
  } else if (over.json == nullptr || of_entries || !is_json_object(given)) {
    const list_shape shape = shape_of(given);
    if (!over.spend(shape.pairs / 16)) return;
    if (shape.proper()) count = shape.pairs;
  }
  sound_ = count && (wanted == any_size || wanted == *count);
  const char* const kind = over.json != nullptr ? "an array" : "a list or vector";
  if (sound_) {
    size_ = *count;
  } else if (wanted == any_size) {
    over.expected(kind, given);
  } else if (!over.quiet) {
    over.expected(
        kind + (" of " + std::to_string(wanted)) + (wanted == 1 ? " element" : " elements"), given);
  }
}

INLAY_INLINE bool sequence_reader::next() {
  if (!sound_ || taken_ == size_ || !over_.spend(1)) return false;
  const word whole = whole_.get();
  if (whole.is<vector>()) {
    current_.set(whole.as<vector>()[taken_]);
  } else if (const std::optional<packed_numbers> items = packed_numbers::of(whole)) {
    current_.set(items->at(over_.vm, taken_));
  } else {
    if (taken_ != 0) place_.set(cdr(place_.get()));
    if (!place_.get().is<pair>()) {
      over_.refuse("the list was changed while it was being converted");
      return sound_ = false;
    }
    current_.set(car(place_.get()));
  }
  if (step_.outer != nullptr) {
    step_.child = word::fixnum(taken_);
    over_.json = &step_;
  }
  ++taken_;
  return true;
}

INLAY_INLINE position sequence_reader::current_position() const {
  return position_of_car(place_.get(), position_of(current()));
}

INLAY_INLINE std::nullopt_t sequence_reader::blame() {
  over_.blame("[" + std::to_string(taken_ - 1) + "]", current_position());
  return std::nullopt;
}

// The reader records where each element of a list stands, but not where a dotted tail does. That is
// found by looking past a simple key and the dot.
INLAY_INLINE position position_of_cdr(word entry) {
  if (cdr(entry).is<pair>()) return position_of_car(cdr(entry), position_of(entry));
  const position key = position_of_car(entry);
  if (!key.known()) return key;
  constexpr std::string_view blank = " \t\n";
  const std::string_view text = key.origin.as<source>().text();
  const std::size_t dot = text.find_first_not_of(blank, text.find_first_of(blank, key.offset));
  if (dot == std::string_view::npos || text[dot] != '.') return position_of(entry);
  return {key.origin, static_cast<std::uint32_t>(text.find_first_not_of(blank, dot + 1))};
}

INLAY_INLINE bool read_cdr(crossing& over, word entry, destination place) {
  const root tail(over.vm, cdr(entry));
  if (!tail.get().is<pair>() || cdr(tail.get()) != empty_list) return place.fill(over, tail.get());
  const root only(over.vm, car(tail.get()));
  alternatives ways(over);
  for (const word each : {tail.get(), only.get()}) {
    if (place.fill(over, each)) return true;
    if (!ways.note_failure()) break;
  }
  ways.give_up();
  return false;
}

// In JSON a key is a string, which may spell a number.
INLAY_INLINE bool read_json_key(crossing& over, const symbol& key, destination place) {
  const std::string_view name = key.name();
  root spelt(over.vm, make_string(over.vm, name));
  if (place.fill(over, spelt.get())) return true;
  if (over.halted() || name.find_first_not_of("0123456789+-.eE") != std::string_view::npos) {
    return false;
  }
  spelt.set(json_reader(over.vm, name, {}).read_document());
  return over.spend(1) && spelt.get() != failure && place.fill(over, spelt.get());
}

INLAY_INLINE word entry_reader::entries_of(crossing& over, word given) {
  if (given.is<hash_table>()) return table_entries(over.vm, given);
  if (is_map_view(given)) return over.vm.view_for_host(over, given, view_request::entries);
  return list_length(given) ? given : empty_list;
}

INLAY_INLINE entry_reader::entry_reader(crossing& over, word given)
    : over_(over),
      from_table_(given.is<hash_table>() || is_map_view(given)),
      entries_(over, entries_of(over, given), sequence_reader::any_size, false, true),
      key_(over.vm, {}),
      sound_(from_table_ || given == empty_list || entries_.size() != 0) {
  if (sound_ || !entries_.finished()) return;
  over.expected(over.json != nullptr ? "an object" : "an association list or a hash table", given);
}

// In JSON, to the current entry's key or to its datum.
INLAY_INLINE void entry_reader::step_to(bool datum) {
  entries_.step_.child = word::fixnum(2 * entries_.taken_ - (datum ? 1 : 2));
}

INLAY_INLINE bool entry_reader::next() {
  if (!entries_.next()) return false;
  step_to(false);
  if (!entries_.current().is<pair>()) {
    over_.expected("a (key . value) pair", entries_.current());
    over_.locate(entries_.current_position());
    return sound_ = false;
  }
  key_.set(car(entries_.current()));
  return true;
}

INLAY_INLINE bool entry_reader::read_key(destination place) {
  return over_.json != nullptr && key().is<symbol>()
             ? read_json_key(over_, key().as<symbol>(), place)
             : place.fill(over_, key());
}

INLAY_INLINE bool entry_reader::read_datum(destination place) {
  const word entry = entries_.current();
  step_to(true);
  const bool fits = from_table_ || over_.json != nullptr ? place.fill(over_, cdr(entry))
                                                         : read_cdr(over_, entry, place);
  step_to(false);
  return fits;
}

INLAY_INLINE position entry_reader::key_position() const {
  return position_of_car(entries_.current(), entries_.current_position());
}

INLAY_INLINE std::nullopt_t entry_reader::blame_key() {
  // An atom there shows that the list was meant as entries, which counts as getting further.
  if (key().is<pair>()) {
    over_.locate(key_position());
  } else {
    over_.blame("", key_position());
  }
  return std::nullopt;
}

INLAY_INLINE std::nullopt_t entry_reader::blame_datum() {
  if (over_.quiet) return std::nullopt;
  const std::string shown = describe(over_.vm, key());
  over_.blame(key().is<symbol>() ? "." + shown : "[" + shown + "]",
              position_of_cdr(entries_.current()));
  over_.locate(key_position());
  return std::nullopt;
}

INLAY_INLINE std::nullopt_t entry_reader::refuse_repeated() {
  return over_.refuse_part("repeated key " + describe(over_.vm, key()), key_position());
}

INLAY_INLINE bool list_writer::add(word item) {
  if (item == failure) {
    over_.blame("[" + std::to_string(size_) + "]", {});
    return false;
  }
  const word added = over_.vm.cons(item, empty_list);
  if (last_ != nullptr) {
    last_->cdr.set(over_.vm, added);
  } else {
    first_.set(added);
  }
  last_ = &added.as<pair>();
  ++size_;
  return !over_.vm.running() || over_.spend(1);
}

INLAY_INLINE word list_writer::finish_bytes() {
  std::vector<std::byte> bytes;
  for (const word each : elements(finish()))
    bytes.push_back(static_cast<std::byte>(each.as_index()));
  return write_bytes(over_, bytes);
}

INLAY_INLINE bool read_pair(crossing& over, word given, destination first, destination second) {
  if (over.json != nullptr && (!given.is<pair>() || is_json_object(given))) {
    const destination both[] = {first, second};
    return read_tuple(over, given, both);
  }
  if (!given.is<pair>()) {
    over.expected("a pair", given);
    return false;
  }
  const nesting level(over);
  if (!level.allowed() || !over.spend(1)) return false;
  const root head(over.vm, car(given));
  if (over.json != nullptr && head.get().is<symbol>()) {  // a member of an object that is iterated
    const root datum(over.vm, cdr(given));
    return read_json_key(over, head.get().as<symbol>(), first) && second.fill(over, datum.get());
  }
  if (!first.fill(over, head.get())) {
    over.blame(".first", position_of_car(given));
    return false;
  }
  if (read_cdr(over, given, second)) return true;
  over.blame(".second", position_of_cdr(given));
  return false;
}

INLAY_INLINE bool read_tuple(crossing& over, word given, std::span<const destination> places) {
  if (const auto* several = given.try_as<multiple_values>()) {
    list_builder list(over.vm);
    for (const word each : several->items()) list.add(each);
    given = list.finish();
  }
  sequence_reader items(over, given, places.size());
  for (std::size_t index = 0; items.next(); ++index) {
    if (!places[index].fill(over, items.current())) {
      items.blame();
      return false;
    }
  }
  return items.finished();
}

INLAY_INLINE bool read_any(crossing& over, word given, std::span<const destination> choices) {
  const auto fits = [&](std::size_t index) { return choices[index].fill(over, given); };
  return try_by_tolerance(over, tolerance::same_kind, choices.size(), fits);
}

INLAY_INLINE word write_bytes(crossing& over, std::span<const std::byte> bytes) {
  const bytevector* made =
      over.with_room([&] { return over.vm.try_make_bytevector(bytes.size()); });
  if (made == nullptr) return failure;
  std::copy(bytes.begin(), bytes.end(), trailing<std::byte>(made));
  return *made;
}

INLAY_INLINE word write_table(crossing& over, word entries) {
  hash_table& table = hash_table::make(over.vm);
  const root alive(over.vm, over.vm.cons(table, entries));
  for (const word entry : elements(entries)) {
    const std::size_t before = table.size();
    if (!over.with_room([&] { return table.put(over.vm, car(entry), cdr(entry)); })) return failure;
    if (table.size() == before) {
      over.refuse("two keys both become " + describe(over.vm, car(entry)));
      return failure;
    }
  }
  return table;
}

INLAY_INLINE word table_entries(heap& memory, word table) {
  list_builder entries(memory);
  for (std::size_t at = 0; const auto entry = table.as<hash_table>().next(at);) {
    entries.add(memory.cons(entry->key, entry->value));
  }
  return entries.finish();
}

}  // namespace inlay::detail::hosting
