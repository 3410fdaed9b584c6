// The layouts of the data that scripts handle. `heap` makes them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "inlay/detail/memory/object.hpp"

namespace inlay::detail {

struct pair {
  static constexpr tag word_tag = tag::pair;
  slot car;
  slot cdr;
};

// These three must be given a pair.
inline word car(word list) { return list.as<pair>().car; }
inline word cdr(word list) { return list.as<pair>().cdr; }
inline word cadr(word list) { return car(cdr(list)); }

struct vector : object_of<object_type::vector, 0, tag::vector> {
  std::size_t size() const { return traced; }
  std::span<slot> items() const { return trailing_slots(this); }
  slot& operator[](std::size_t index) const { return trailing<slot>(this)[index]; }
};

struct bytevector : object_of<object_type::bytevector, 0> {
  std::uint64_t length;

  std::size_t size() const { return static_cast<std::size_t>(length); }
  std::span<std::uint8_t> bytes() const { return {trailing<std::uint8_t>(this), size()}; }
};

// A string takes one byte for each character while all are ASCII, and otherwise four, so indexing
// takes constant time. The characters follow the object. Storing a non-ASCII character in a narrow
// string moves them all to `widened`, and their old room then lies unused.
struct string : object_of<object_type::string, 1> {
  static constexpr std::uint16_t wide = 1;
  static constexpr std::uint16_t immutable = 2;

  slot widened;  // a bytevector, once a narrow string has been given a wide character
  std::uint32_t length;

  // The characters start in what would be padding, so up to twelve fit in an object of 32 bytes.
  static constexpr std::size_t padding = 4;
  static constexpr std::uint64_t extra_bytes(std::uint64_t text_bytes) {
    return text_bytes > padding ? text_bytes - padding : 0;
  }

  std::size_t size() const { return length; }
  // A wide string may still hold nothing but ASCII.
  bool is_wide() const { return has(wide); }
  char* narrow_data() const { return trailing<char>(this) - padding; }
  std::string_view narrow_text() const { return {narrow_data(), size()}; }
  char32_t* wide_data() const {
    return widened == unspecified ? trailing<char32_t>(this) - 1
                                  : trailing<char32_t>(&widened.as<bytevector>());
  }
  char32_t operator[](std::size_t index) const {
    return is_wide() ? wide_data()[index] : static_cast<char32_t>(narrow_data()[index]);
  }
};

struct symbol : object_of<object_type::symbol, 0> {
  std::uint32_t hash;
  std::uint32_t length;

  // UTF-8.
  std::string_view name() const { return {trailing<char>(this), length}; }
};

struct record_type : object_of<object_type::record_type, 2> {
  slot name;         // a symbol
  slot field_names;  // a vector of symbols
};

struct record : object_of<object_type::record, 1, tag::record> {
  slot descriptor;  // its record_type

  std::span<slot> fields() const { return trailing_slots(this); }
};

// What `values` returns for any count but one.
struct multiple_values : object_of<object_type::multiple_values, 0> {
  std::span<slot> items() const { return trailing_slots(this); }
};

// A variable that a closure or a continuation may see change.
struct box : object_of<object_type::box, 1> {
  slot content;
};

enum class condition_kind : std::uint16_t {
  error,
  assertion,
  read,
  file,
  syntax,
  depth,
  conversion
};

// An error object.
struct condition : object_of<object_type::condition, 5> {
  slot message;    // a string, unless the script gave `error` something else
  slot irritants;  // a list
  slot origin;     // the source in which it was first raised, if known
  slot offset;     // and where in it
  slot cause;      // a foreign that holds the host's exception, or a JSON error's reason

  condition_kind kind() const { return static_cast<condition_kind>(flags); }
};

// Whether built-ins take an object for a vector or a hash table. See vm/host_objects.hpp.
enum class foreign_shape : std::uint8_t { opaque, sequence, map };

// What the engine knows about a kind of C++ object. A richer description may derive from it.
struct foreign_class {
  std::string_view name;
  void (*destroy)(void* payload) = nullptr;
  // Only the host's classes have these four. Each takes a `foreign` of this kind, and none may call
  // a script. The second operand of a comparison is any value.
  std::string (*print)(word object) = nullptr;
  bool (*eqv)(word object, word other) = nullptr;
  bool (*equal)(word object, word other) = nullptr;
  std::size_t (*hash)(word object, bool for_equal) = nullptr;
  // A flag, since the addresses of the functions above may differ between shared libraries.
  bool is_host_class = false;
  foreign_shape shape = foreign_shape::opaque;
};

// A C++ object, destroyed once: at a safe point after it is collected, or with the heap.
struct foreign : object_of<object_type::foreign, 1> {
  // It is looked up at each use, so its hash can change. The other flags are its kind's.
  static constexpr std::uint16_t movable = 1;

  slot owner;  // anything that must live as long as this does
  const foreign_class* kind;
  void* payload;
};

}  // namespace inlay::detail
