// The end of value.hpp: the bodies of its templates, and what the rest of inlay sees of a value.
#pragma once

#include <array>
#include <iterator>
#include <optional>
#include <vector>

namespace inlay::detail::hosting {

struct internals {
  static const root& root_of(const handle& held) { return held.held_; }
  // The handle must be valid.
  static word word_of(const handle& held) { return held.peek(); }
  static error why_invalid(const handle& held) { return held.invalid_error(); }
  static value make_value(heap& memory, word held) { return {memory, held}; }

  // Each of these is defined with the class that it looks into.
  static binding make_binding(heap& memory, cell& variable);
  static const root& root_of(const environment& scope);
  static host& host_of(const environment& scope);
  static environment make_environment(heap& memory, word scope);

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
  element_iterator(host& vm, word sequence, std::size_t count, word trail);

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

  root rest_;   // a vector, or what remains of a list
  root trail_;  // see convert/json_data.hpp
  value current_;
  bool in_vector_ = false;
  std::size_t count_ = 0;
  std::size_t left_ = 0;
};

template <class T>
INLAY_ALWAYS_INLINE std::optional<T> handle::read(crossing& over) const {
  over.start_from(held_.get());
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
INLAY_ALWAYS_INLINE word handle::call_with(crossing& over, word procedure, Arguments&&... given) {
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
  const word made = call_with(over, procedure, std::forward<Arguments>(given)...);
  if (made == absent) over.throw_failure();
  if (made == failure) over.vm.throw_last_error();
  return internals::make_value(over.vm, made);
}

template <class... Arguments>
result<value> handle::try_call(Arguments&&... given) const {
  if (!valid()) return invalid_error();
  return attempt<value>([&]() -> result<value> {
    crossing over(engine());
    const word made = call_with(over, peek(), std::forward<Arguments>(given)...);
    if (made == absent) return over.to_error();
    if (made == failure) return over.vm.last_error();
    return internals::make_value(over.vm, made);
  });
}

template <class Range>
result<value> handle::call_with_all(Range&& given) const {
  if (!valid()) return invalid_error();
  crossing over(engine());
  const root procedure(over.vm, peek());
  std::vector<word> words;
  for (auto&& each : given) {
    std::size_t count = words.size();
    words.emplace_back();
    bool written = false;
    if constexpr (requires { each.flip(); }) {  // std::vector<bool> gives a proxy
      written = write_argument<tenure::call>(over, words.data(), count, static_cast<bool>(each));
    } else {
      written = write_argument<tenure::call>(over, words.data(), count,
                                             std::forward<decltype(each)>(each));
    }
    if (!written) return over.to_error();
    // A value that the range made is gone by now.
    if constexpr (immediate<decltype(each)>) over.pin(words.back());
  }
  const word made = over.vm.call(procedure.get(), words);
  if (made == failure) return over.vm.last_error();
  return internals::make_value(over.vm, made);
}

template <class Range>
value handle::apply(Range&& given) const {
  return call_with_all(std::forward<Range>(given)).value();
}

template <class Range>
result<value> handle::try_apply(Range&& given) const {
  return attempt<value>([&] { return call_with_all(std::forward<Range>(given)); });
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

}  // namespace inlay::detail::hosting
