// A value keeps a script object alive, and a binding a variable. Both are safe to copy and destroy
// after their interpreter is gone; any other use is then an error. Like all that belongs to an
// interpreter, they are for one thread at a time.
#pragma once

#ifndef INLAY_DETAIL_ENTERED
#define INLAY_DETAIL_ENTERED
#define INLAY_DETAIL_ENTERED_BY_VALUE
#endif

#include <array>
#include <concepts>
#include <cstddef>
#include <iosfwd>
#include <iterator>
#include <memory>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>

#include "inlay/bind/conversion.hpp"
#include "inlay/result.hpp"

namespace inlay {
namespace detail::hosting {

class element_iterator;

inline constexpr std::size_t default_width = 80;

// All that reads the same on a value and on a binding.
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
  // Scripts never hold a cell, so one here makes this a binding.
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
  static word apply(crossing& over, word procedure, Arguments&&... given);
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
    return std::move(*this).assign_element(std::forward<T>(given));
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

// A live handle to a variable: every use reads what the variable holds at the time.
class binding : public detail::hosting::handle {
 public:
  binding() = default;
  binding(const binding&) = default;
  ~binding() = default;

  // Defines the variable.
  template <class T>
  requires(!std::same_as<std::remove_cvref_t<T>, binding>) binding& operator=(T&& given) {
    detail::hosting::crossing over(engine(), name());
    assign(over, detail::hosting::to_word(over, std::forward<T>(given)));
    return *this;
  }
  // `vm["a"] = vm["b"]` defines `a`, while a binding that is kept turns to the other variable, as
  // an element of a container must.
  binding& operator=(const binding& other) &&;
  binding& operator=(const binding& other) & = default;

 private:
  friend struct detail::hosting::internals;

  binding(detail::heap& memory, detail::cell& named) : handle(memory, named) {}
  std::string_view name() const;
  void assign(detail::hosting::crossing& over, detail::word made) const;
};

namespace detail::hosting {

struct internals {
  static const root& root_of(const handle& held) { return held.held_; }
  // The handle must be valid.
  static word word_of(const handle& held) { return held.peek(); }
  static error why_invalid(const handle& held) { return held.invalid_error(); }
  static value make_value(heap& memory, word held) { return {memory, held}; }
  static binding make_binding(heap& memory, cell& variable) { return {memory, variable}; }

  static const root& root_of(const environment& scope);
  static host& host_of(const environment& scope);
  static environment make_environment(heap& memory, word scope);

  static const fault& fault_of(const error& failed) { return failed.fault(); }
  static error make_error(const fault& failed, std::exception_ptr cause = {}) {
    return {failed, std::move(cause)};
  }

  template <class Traits>
  static host& host_of(const basic_interpreter<Traits>& vm) {
    return vm.engine();
  }
};

class element_iterator {
 public:
  using iterator_category = std::input_iterator_tag;
  using value_type = value;
  using difference_type = std::ptrdiff_t;
  using pointer = const value*;
  using reference = const value&;

  element_iterator() = default;
  element_iterator(host& vm, word sequence, std::size_t count);

  const value& operator*() const { return current_; }
  const value* operator->() const { return &current_; }
  element_iterator& operator++();
  element_iterator operator++(int) {
    element_iterator before = *this;
    ++*this;
    return before;
  }
  bool operator==(const element_iterator& other) const { return left_ == other.left_; }

 private:
  void fetch();

  root rest_;  // a vector, or what remains of a list
  value current_;
  bool in_vector_ = false;
  std::size_t left_ = 0;
};

template <class T>
INLAY_ALWAYS_INLINE std::optional<T> handle::read(crossing& over) const {
  if constexpr (immediate<T>) {
    return from_word<T>(over, peek());
  } else {
    if constexpr (requires { conversion_of<T>::following(*this); }) {
      if (is_procedure(peek())) return conversion_of<T>::following(*this);
    }
    const root alive(over.vm, peek());  // a converter might redefine the variable
    return from_word<T>(over, alive.get());
  }
}

template <class T>
constexpr bool refuse_dangling() {
  constexpr bool names_object = std::is_class_v<std::remove_pointer_t<T>> && std::is_pointer_v<T>;
  static_assert(names_object || !borrowing<T> || can_cross<T>,
                "inlay: this view would dangle; ask for a type that owns its contents, such as "
                "std::string or std::vector");
  return true;
}

template <class T>
bool handle::is() const {
  if constexpr (std::is_void_v<T>) {
    return valid() && peek() == unspecified;
  } else if constexpr (std::is_reference_v<T>) {
    return is<std::remove_reference_t<T>*>();
  } else {
    if (!valid()) return false;
    crossing over(engine());
    over.quiet = true;
    return read<std::remove_cv_t<T>>(over).has_value();
  }
}

template <class T>
T handle::convert() const {
  if constexpr (std::is_void_v<T>) {
    get();
  } else if constexpr (std::is_reference_v<T>) {
    using target = std::remove_cvref_t<T>;
    constexpr bool is_object = requires { conversion_of<target>::may_be_object; };
    static_assert(is_object || can_cross<T>,
                  "inlay: this reference would dangle; ask for the type itself");
    if constexpr (is_object) return *as<std::remove_reference_t<T>*>();
  } else {
    static_assert(refuse_dangling<T>());
    get();
    crossing over(engine());
    auto made = read<std::remove_cv_t<T>>(over);
    if (!made) over.throw_failure();
    return *std::move(made);
  }
}

template <class T>
std::optional<T> handle::try_as() const {
  static_assert(refuse_dangling<T>());
  if (!valid()) return std::nullopt;
  crossing over(engine());
  over.quiet = true;
  return read<T>(over);
}

template <class T>
result<T> handle::try_convert() const {
  static_assert(refuse_dangling<T>());
  if (!valid()) return invalid_error();
  return attempt<T>([this]() -> result<T> {
    crossing over(engine());
    std::optional<T> made = read<T>(over);
    if (!made) return over.to_error();
    return *std::move(made);
  });
}

// Returns `absent` if an argument does not convert.
template <class... Arguments>
INLAY_ALWAYS_INLINE word handle::apply(crossing& over, word procedure, Arguments&&... given) {
  // A converter might redefine the variable.
  const root alive = (immediate<Arguments> && ...) ? root() : root(over.vm, procedure);
  std::array<word, sizeof...(Arguments)> words;
  if (!write_arguments<tenure::call>(over, words.data(), std::forward<Arguments>(given)...)) {
    return absent;
  }
  return over.vm.call(procedure, words);
}

template <class... Arguments>
value handle::operator()(Arguments&&... given) const {
  const word procedure = get();
  crossing over(engine());
  const word made = apply(over, procedure, std::forward<Arguments>(given)...);
  if (made == absent) over.throw_failure();
  if (made == failure) over.vm.throw_last_error();
  return internals::make_value(over.vm, made);
}

template <class... Arguments>
result<value> handle::try_call(Arguments&&... given) const {
  if (!valid()) return invalid_error();
  return attempt<value>([&]() -> result<value> {
    crossing over(engine());
    const word made = apply(over, peek(), std::forward<Arguments>(given)...);
    if (made == absent) return over.to_error();
    if (made == failure) return over.vm.last_error();
    return internals::make_value(over.vm, made);
  });
}

template <class Key>
value handle::operator[](const Key& key) const {
  crossing over(engine());
  return assignable_element(over, to_word(over, key));
}

template <class Key>
result<value> handle::try_at(const Key& key) const {
  if (!valid()) return invalid_error();
  return attempt<value>([&]() -> result<value> {
    crossing over(engine());
    const word found = look_up(over, to_word(over, key));
    if (found == failure) return over.to_error();
    return internals::make_value(over.vm, found);
  });
}

}  // namespace detail::hosting
}  // namespace inlay

#if defined(INLAY_DETAIL_ENTERED_BY_VALUE) && !defined(INLAY_SEPARATE_COMPILATION)
#include "inlay/inlay.hpp"
#endif
