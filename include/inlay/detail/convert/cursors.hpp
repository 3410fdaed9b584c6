// The parts of container conversions that do not depend on the C++ type. They root what they walk
// or build, spend steps, and stay in bounds even if a converter's script changes the data midway.
#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "inlay/detail/convert/crossing.hpp"

namespace inlay::detail::hosting {

// A place for something read, with its type erased.
struct destination {
  bool (*read)(crossing&, word given, void* target);
  void* target;

  bool fill(crossing& over, word given) const { return read(over, given, target); }
};

// Walks a list or a vector. If it is given anything else, it is empty and never `finished`.
class sequence_reader {
 public:
  static constexpr std::size_t any_size = ~std::size_t{0};

  sequence_reader(crossing& over, word given, std::size_t wanted = any_size, bool bytes = false)
      : sequence_reader(over, given, wanted, bytes, false) {}
  sequence_reader(const sequence_reader&) = delete;
  sequence_reader& operator=(const sequence_reader&) = delete;
  ~sequence_reader() { over_.json = step_.outer; }

  std::size_t size() const { return size_; }
  bool next();
  word current() const { return current_.get(); }
  bool finished() const { return sound_ && taken_ == size_; }

  // Adds the current element to the path of the failure.
  std::nullopt_t blame();
  position current_position() const;

 private:
  friend class entry_reader;

  sequence_reader(crossing& over, word given, std::size_t wanted, bool bytes, bool of_entries);

  crossing& over_;
  json_step step_;  // to the current element, if the data is JSON
  nesting level_;
  root whole_;
  root place_;  // in a list, the pair that holds the current element
  root current_;
  std::size_t size_ = 0;
  std::size_t taken_ = 0;
  bool sound_ = false;
};

// Walks an association list or a hash table.
class entry_reader {
 public:
  entry_reader(crossing& over, word given);

  bool next();
  word key() const { return key_.get(); }
  bool read_key(destination place);
  // It also takes `(key datum)` for `(key . datum)`, where the list itself does not fit.
  bool read_datum(destination place);
  bool finished() const { return sound_ && entries_.finished(); }

  position key_position() const;
  std::nullopt_t blame_key();
  std::nullopt_t blame_datum();
  std::nullopt_t refuse_repeated();

 private:
  static word entries_of(crossing& over, word given);
  void step_to(bool datum);

  crossing& over_;
  bool from_table_;
  sequence_reader entries_;
  root key_;
  bool sound_;
};

class list_writer {
 public:
  explicit list_writer(crossing& over) : over_(over), level_(over), first_(over.vm, empty_list) {}

  // False if the list lies too deep for an element to be converted.
  bool ready() const { return level_.allowed(); }
  // False if `item` is `failure`, or a limit is reached.
  bool add(word item);
  word finish() const { return first_.get(); }
  // A bytevector of the elements.
  word finish_bytes();

 private:
  crossing& over_;
  nesting level_;
  root first_;
  pair* last_ = nullptr;
  std::size_t size_ = 0;
};

INLAY_INLINE bool read_pair(crossing& over, word given, destination first, destination second);
// From a list, a vector or multiple values.
INLAY_INLINE bool read_tuple(crossing& over, word given, std::span<const destination> places);
// Fills the first that fits, where a number prefers a type of its own kind.
INLAY_INLINE bool read_any(crossing& over, word given, std::span<const destination> choices);

INLAY_INLINE word write_bytes(crossing& over, std::span<const std::byte> bytes);
// An `equal?` hash table of an association list.
INLAY_INLINE word write_table(crossing& over, word entries);
// A fresh association list of a hash table.
INLAY_INLINE word table_entries(heap& memory, word table);

}  // namespace inlay::detail::hosting
