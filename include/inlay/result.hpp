// A result holds either a T or an error, and has the members of std::expected<T, error>. Reading
// the one that it does not hold throws, by whichever member.
#pragma once

#include <concepts>
#include <functional>
#include <optional>
#include <type_traits>
#include <utility>
#include <variant>

#include "inlay/error.hpp"

namespace inlay {
namespace detail::hosting {

template <class T>
inline constexpr bool is_result = false;
template <class T>
inline constexpr bool is_result<result<T>> = true;

// std::unexpected<error>, or another library's.
template <class T>
concept unexpected_error = !requires {
  typename T::value_type;
}
&&requires(const T& wrapped) {
  { wrapped.error() } -> std::same_as<const error&>;
};

template <class T>
concept plain_outcome = !is_result<T> && !std::same_as<T, error> && !unexpected_error<T>;

}  // namespace detail::hosting

// NOLINTBEGIN(google-explicit-constructor): a function returns either outcome as it stands
template <class T>
class [[nodiscard]] result {
  using stored = std::conditional_t<std::is_void_v<T>, std::monostate, T>;

 public:
  using value_type = T;
  using error_type = inlay::error;
  template <class U>
  using rebind = result<U>;

  result() requires std::default_initializable<stored> : held_(std::in_place) {}

  template <class U = stored>
  requires detail::hosting::plain_outcome<std::remove_cvref_t<U>> &&
      std::constructible_from<stored, U>
  // NOLINTNEXTLINE(bugprone-forwarding-reference-overload): the constraint leaves results out
  explicit(!std::convertible_to<U, stored>) result(U&& made)
      : held_(std::in_place, std::forward<U>(made)) {}

  result(const inlay::error& failed) : failed_(failed) {}
  template <detail::hosting::unexpected_error Wrapped>
  result(const Wrapped& wrapped) : failed_(wrapped.error()) {}

  template <class U>
  requires(!std::same_as<U, T> && std::convertible_to<U, stored>) result(result<U> other)
      : failed_(other.failed_) {
    if (other) held_.emplace(*std::move(other));
  }

  bool has_value() const noexcept { return !failed_; }
  explicit operator bool() const noexcept { return has_value(); }

  decltype(auto) value() & { return value_of(*this); }
  decltype(auto) value() const& { return value_of(*this); }
  // By value, so that a loop over the value of a temporary does not dangle.
  T value() && { return value_of(std::move(*this)); }
  decltype(auto) operator*() & { return value(); }
  decltype(auto) operator*() const& { return value(); }
  T operator*() && { return std::move(*this).value(); }
  T* operator->() { return std::addressof(value()); }
  const T* operator->() const { return std::addressof(value()); }

  const inlay::error& error() const& {
    if (!failed_) detail::hosting::throw_error(inlay::error("this result holds no error"));
    return *failed_;
  }
  inlay::error error() && { return error(); }

  template <class U = stored>
  stored value_or(U&& otherwise) const& {
    return failed_ ? static_cast<stored>(std::forward<U>(otherwise)) : *held_;
  }
  template <class U = stored>
  stored value_or(U&& otherwise) && {
    return failed_ ? static_cast<stored>(std::forward<U>(otherwise)) : *std::move(held_);
  }
  inlay::error error_or(const inlay::error& otherwise) const { return failed_.value_or(otherwise); }

  template <class Next>
  auto and_then(Next&& next) const& {
    return chain(*this, next);
  }
  template <class Next>
  auto and_then(Next&& next) && {
    return chain(std::move(*this), next);
  }
  template <class Change>
  auto transform(Change&& change) const& {
    return chain(*this, wrapping(change));
  }
  template <class Change>
  auto transform(Change&& change) && {
    return chain(std::move(*this), wrapping(change));
  }
  template <class Recover>
  result or_else(Recover&& recover) const& {
    return result(*this).or_else(recover);
  }
  template <class Recover>
  result or_else(Recover&& recover) && {
    if (failed_) return std::invoke(recover, *failed_);
    return std::move(*this);
  }
  template <class Change>
  result transform_error(Change&& change) const& {
    return or_else(change);
  }
  template <class Change>
  result transform_error(Change&& change) && {
    return std::move(*this).or_else(change);
  }

  template <class... Arguments>
  decltype(auto) emplace(Arguments&&... given) {
    held_.emplace(std::forward<Arguments>(given)...);
    failed_.reset();
    return value();
  }
  void swap(result& other) {
    held_.swap(other.held_);
    failed_.swap(other.failed_);
  }

  template <detail::hosting::plain_outcome U>
  bool operator==(const U& other) const {
    return has_value() && *held_ == other;
  }
  // Two errors are equal if their reports are.
  template <class U>
  bool operator==(const result<U>& other) const {
    if (!failed_ || !other.failed_) return held_ == other.held_;
    return std::string_view{failed_->what()} == other.failed_->what();
  }

 private:
  template <class U>
  friend class result;

  template <class Self>
  static decltype(auto) value_of(Self&& self) {
    if (self.failed_) detail::hosting::throw_error(*self.failed_);
    if constexpr (!std::is_void_v<T>) return *std::forward<Self>(self).held_;
  }

  template <class Self, class Next>
  static auto chain(Self&& self, Next&& next) {
    if constexpr (std::is_void_v<T>) {
      using outcome = std::remove_cvref_t<decltype(next())>;
      return self ? next() : outcome(*self.failed_);
    } else {
      using outcome = std::remove_cvref_t<decltype(std::invoke(next, *std::forward<Self>(self)))>;
      return self ? std::invoke(next, *std::forward<Self>(self)) : outcome(*self.failed_);
    }
  }

  template <class Change>
  static auto wrapping(Change& change) {
    return [&change]<class... Given>(Given&&... given) {
      using changed = std::remove_cvref_t<std::invoke_result_t<Change&, Given...>>;
      if constexpr (std::is_void_v<changed>) {
        std::invoke(change, std::forward<Given>(given)...);
        return result<changed>();
      } else {
        return result<changed>(std::invoke(change, std::forward<Given>(given)...));
      }
    };
  }

  std::optional<stored> held_;
  std::optional<inlay::error> failed_;
};
// NOLINTEND(google-explicit-constructor)

namespace detail::hosting {

// Makes the `try_` twin of a call, out of which a host's converter or constructor might throw.
template <class T, class Body>
result<T> attempt(Body body) {
  return guarded([&]() -> result<T> { return body(); }, current_error);
}

}  // namespace detail::hosting
}  // namespace inlay
