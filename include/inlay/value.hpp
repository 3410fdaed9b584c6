// A value keeps a script object alive. It is safe to copy and destroy after its interpreter is
// gone; any other use is then an error. Like all that belongs to an interpreter, it is for one
// thread at a time.
#pragma once

#include <concepts>
#include <cstddef>
#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>

#include "inlay/detail/convert/containers.hpp"
#include "inlay/detail/convert/durations.hpp"
#include "inlay/detail/convert/fields.hpp"
#include "inlay/detail/convert/function.hpp"
#include "inlay/detail/convert/objects.hpp"
#include "inlay/detail/convert/scalars.hpp"
#include "inlay/result.hpp"

namespace inlay {
namespace detail::hosting {

class element_iterator;

inline constexpr std::size_t default_width = 80;

// The members of `value`, but for its constructors and assignment. A `binding` has them too.
class handle {
 public:
  // False if it is empty, if its interpreter is gone, or if it is a variable with no value.
  bool valid() const noexcept { return held_.owner() != nullptr && peek() != absent; }

  // Whether it converts to T.
  template <class T>
  bool is() const;
  // A reference or pointer to an object of a registered class is good while the object lives.
  template <class T>
  INLAY_ALWAYS_INLINE T as() const {
    if constexpr (std::is_arithmetic_v<T>) {
      using number = conversion_of<std::remove_cv_t<T>>;
      if constexpr (requires { number::direct(word()); }) {
        if (held_.owner() != nullptr && number::is_direct(held_.get()))
          return number::direct(held_.get());
      }
    }
    return convert<T>();
  }
  template <class T>
  std::optional<T> try_as() const;
  // As `try_as`, but it says why not.
  template <class T>
  result<T> try_convert() const;

  // As `write` prints it.
  std::string repr() const;
  result<std::string> try_repr() const;
  // As `display` prints it.
  std::string str() const;
  result<std::string> try_str() const;
  // As `repr`, but broken into indented lines that keep within `width` where they can.
  std::string pretty(std::size_t width = default_width) const;
  result<std::string> try_pretty(std::size_t width = default_width) const;

  // An object that is passed by reference or pointer is lent for the call.
  template <class... Arguments>
  value operator()(Arguments&&... given) const;
  template <class... Arguments>
  result<value> try_call(Arguments&&... given) const;

  // The same with the arguments in any range, such as a std::vector<value>.
  template <class Range>
  value apply(Range&& given) const;
  template <class Range>
  result<value> try_apply(Range&& given) const;

  // The number of elements in a list, vector, bytevector, string or hash table.
  std::size_t size() const;
  result<std::size_t> try_size() const;
  // An element of a list or vector, a field of a record, or what a hash table or association list
  // has for a key. A string also finds the symbol of that name. `row[0] = x` changes the element.
  template <class Key>
  value operator[](const Key& key) const;
  template <class Key>
  result<value> try_at(const Key& key) const;
  // Changes such an element. A hash table or association list gains a key that it lacks.
  template <class Key, class T>
  void set(const Key& key, T&& given) const {
    try_store(key, std::forward<T>(given)).value();
  }
  template <class Key, class T>
  result<void> try_set(const Key& key, T&& given) const {
    return attempt<void>([&] { return try_store(key, std::forward<T>(given)); });
  }
  // Over a list or vector, or the (key . value) pairs of a hash table.
  element_iterator begin() const;
  element_iterator end() const;

  // By `equal?`.
  bool operator==(const handle& other) const;
  template <class T>
  requires(!std::derived_from<T, handle> && !is_result<T>) bool operator==(const T& other) const {
    crossing over(engine());
    return equals(over, to_word<tenure::call>(over, other));
  }

  // Prints `repr()`. One that is not valid prints too, so that a failed test can show it.
  template <class CharTraits>
  friend std::basic_ostream<char, CharTraits>& operator<<(std::basic_ostream<char, CharTraits>& out,
                                                          const handle& shown) {
    return out << (shown.valid() ? shown.repr() : std::string("#<no value>"));
  }

 protected:
  handle() = default;

 private:
  friend struct internals;
  friend value;
  friend binding;

  handle(heap& memory, word held) : held_(memory, held) {}

  host& engine() const {
    if (held_.owner() == nullptr) throw_invalid();
    return *host::of(held_);
  }
  // Scripts never hold a cell, so one here makes this a binding, or a part of a JSON text.
  word peek() const { return held_.get().is<cell>() ? word(variable().value) : held_.get(); }
  word get() const {
    if (!valid()) throw_invalid();
    return peek();
  }
  [[noreturn]] void throw_invalid() const;
  error invalid_error() const;
  cell& variable() const { return held_.get().as<cell>(); }
  // From a variable to its present value.
  void detach() { held_.set(get()); }

  template <class T>
  T convert() const;
  template <class T>
  std::optional<T> read(crossing& over) const;
  template <class... Arguments>
  static word call_with(crossing& over, word procedure, Arguments&&... given);
  template <class Range>
  result<value> call_with_all(Range&& given) const;
  bool equals(crossing& over, word other) const;
  word look_up(crossing& over, word key) const;
  value assignable_element(crossing& over, word key) const;
  template <class Key, class T>
  result<void> try_store(const Key& key, T&& given) const {
    if (!valid()) return invalid_error();
    crossing over(engine());
    const root index(over.vm, to_word(over, key));
    return store(over, index.get(),
                 index.get() != failure ? to_word(over, std::forward<T>(given)) : failure);
  }
  result<void> store(crossing& over, word key, word given) const;

  root held_;
};

// Where `container[key]` came from. An element that is kept must not keep its container alive.
struct element_origin {
  // NOLINTNEXTLINE(modernize-pass-by-value): moving a root is no cheaper than copying it
  element_origin(const weak_root& whole, const root& index) : container(whole), key(index) {}

  weak_root container;
  root key;
};

}  // namespace detail::hosting

template <>
class basic_value<default_traits> : public detail::hosting::handle {
 public:
  // An empty one. It reaches a script as the unspecified value.
  basic_value() = default;
  // What the variable holds now.
  basic_value(const binding& named);  // NOLINT(google-explicit-constructor)
  basic_value(const basic_value& other) noexcept : handle(other) {}
  ~basic_value() = default;

  // A value that is kept in a variable turns to the other object.
  basic_value& operator=(const basic_value& other) & noexcept {
    handle::operator=(other);
    origin_.reset();
    return *this;
  }
  // `container[key] = x` changes the container.
  basic_value& operator=(const basic_value& other) &&;
  template <class T>
  requires(!std::derived_from<std::remove_cvref_t<T>, handle>) basic_value& operator=(
      T&& given) && {
    std::move(*this).assign_element(std::forward<T>(given));
    return *this;
  }

 private:
  friend struct detail::hosting::internals;
  friend class detail::hosting::handle;
  using origin = std::unique_ptr<detail::hosting::element_origin>;

  basic_value(detail::heap& memory, detail::word held) : handle(memory, held) {}
  basic_value(detail::heap& memory, detail::word held, origin from)
      : handle(memory, held), origin_(std::move(from)) {}

  basic_value container() const;
  template <class T>
  basic_value& assign_element(T&& given) && {
    const basic_value whole = container();
    const basic_value key(engine(), origin_->key.get());
    whole.set(key, std::forward<T>(given));
    held_ = whole[key].held_;
    return *this;
  }

  origin origin_;  // null unless `operator[]` made this very object
};

template <class Traits>
class basic_value : public value {
 public:
  basic_value() = default;
  // NOLINTBEGIN(google-explicit-constructor)
  basic_value(const value& plain) : value(plain) {}
  basic_value(const binding& named) : value(named) {}
  // NOLINTEND(google-explicit-constructor)
};

}  // namespace inlay

#include "inlay/detail/host/value_templates.inl"

// After those, since these use them.
#include "inlay/detail/host/value_conversions.inl"

#ifndef INLAY_SEPARATE_COMPILATION
#include "inlay/detail/convert/bodies.inl"
#include "inlay/detail/host/elements.inl"
#include "inlay/detail/host/value.inl"
#endif
