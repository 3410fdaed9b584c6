// Knows a script's object without keeping it alive. A host object that holds a `value` of a
// callback which refers to that same object is never collected; one that holds a `weak_value` is.
#pragma once

#include <optional>

#include "inlay/value.hpp"

namespace inlay {

class weak_value {
 public:
  // An empty one, which has expired.
  weak_value() = default;
  explicit weak_value(const value& watched) {
    const detail::root& held = detail::hosting::internals::root_of(watched);
    if (held.owner() == nullptr) return;
    watched_ = detail::weak_root(*held.owner(), detail::hosting::internals::word_of(watched));
  }

  // Empty once the object has been collected, or its interpreter is gone.
  std::optional<value> lock() const {
    if (expired()) return std::nullopt;
    return detail::hosting::internals::make_value(*watched_.owner(), watched_.lock());
  }
  bool expired() const noexcept { return watched_.owner() == nullptr; }

 private:
  detail::weak_root watched_;
};

}  // namespace inlay
