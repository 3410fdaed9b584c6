// The bodies of value.hpp that print, compare and walk values.
#pragma once

#include <string>

#include "inlay/detail/convert/cursors.hpp"
#include "inlay/detail/library/equality.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/number/numeric_vector.hpp"
#include "inlay/detail/text/indenting.hpp"
#include "inlay/detail/text/printer.hpp"
#include "inlay/detail/vm/hash_table.hpp"

namespace inlay {
namespace detail::hosting {

INLAY_INLINE error handle::invalid_error() const {
  host* vm = host::of(held_);
  if (vm == nullptr) return ownerless_error();
  vm->raise_unbound(variable());
  return vm->raised_error();
}

INLAY_INLINE void handle::throw_invalid() const { throw_error(invalid_error()); }

INLAY_INLINE word write_handle(crossing& over, const handle& given) {
  const root& held = internals::root_of(given);
  if (held.owner() == nullptr && held.get() == unspecified) return unspecified;
  if (held.owner() != nullptr && held.owner() != &over.vm) {
    over.refuse("this value belongs to another interpreter");
  } else if (!given.valid()) {
    over.refuse(internals::why_invalid(given));
  } else {
    return internals::word_of(given);
  }
  return failure;
}

// `print(heap, word, text)` appends to the text, and returns false if a limit stops it.
template <class Print>
result<std::string> printed(const handle& given, Print print) {
  if (!given.valid()) return internals::why_invalid(given);
  crossing over(*host::of(internals::root_of(given)));
  const root shown(over.vm, internals::word_of(given));
  std::string text;
  const auto print_afresh = [&] {
    text.clear();
    return print(over.vm, shown.get(), text);
  };
  if (!over.with_room(print_afresh, true)) return over.to_error();
  return text;
}

INLAY_INLINE result<std::string> handle::try_repr() const {
  return printed(*this, [](heap& memory, word shown, std::string& text) {
    return print(memory, shown, print_style::write, text);
  });
}

INLAY_INLINE result<std::string> handle::try_str() const {
  return printed(*this, [](heap& memory, word shown, std::string& text) {
    return print(memory, shown, print_style::display, text);
  });
}

INLAY_INLINE result<std::string> handle::try_pretty(std::size_t width) const {
  return printed(*this, [width](heap& memory, word shown, std::string& text) {
    return print_indented(memory, shown, width, text);
  });
}

INLAY_INLINE std::string handle::repr() const { return try_repr().value(); }
INLAY_INLINE std::string handle::str() const { return try_str().value(); }
INLAY_INLINE std::string handle::pretty(std::size_t width) const {
  return try_pretty(width).value();
}

// Nothing if a limit stops it.
INLAY_INLINE std::optional<bool> words_equal(crossing& over, word a, word b) {
  const root alive[] = {{over.vm, a}, {over.vm, b}};
  return over.with_room([&] { return equal(over.vm, a, b); }, true);
}

INLAY_INLINE bool handle::equals(crossing& over, word other) const {
  const auto same = other != failure ? words_equal(over, get(), other) : std::nullopt;
  if (!same) over.throw_failure();
  return *same;
}

INLAY_INLINE bool handle::operator==(const handle& other) const {
  // An empty handle has nothing to be compared in.
  if (held_.owner() == nullptr && held_.get() == unspecified) return other.peek() == unspecified;
  crossing over(engine());
  return equals(over, write_handle(over, other));
}

// Nothing unless it is a proper list or a vector.
INLAY_INLINE std::optional<std::size_t> sequence_size(word given) {
  return given.is<vector>() ? given.as<vector>().size() : list_length(given);
}

INLAY_INLINE error wrong_value(host& vm, std::string_view wanted, word got) {
  crossing over(vm);
  over.expected(wanted, got);
  return over.to_error();
}

INLAY_INLINE result<std::size_t> handle::try_size() const {
  if (!valid()) return invalid_error();
  const word held = peek();
  if (held.is<hash_table>()) return held.as<hash_table>().size();
  if (is_sequence_view(held) || is_map_view(held)) {
    return attempt<std::size_t>([&]() -> result<std::size_t> {
      crossing over(engine());
      const word count = over.vm.view_for_host(over, held, view_request::size);
      if (count == failure) return over.to_error();
      return static_cast<std::size_t>(count.as_index());
    });
  }
  if (held.is<string>()) return held.as<string>().size();
  if (const std::optional<packed_numbers> items = packed_numbers::of(held)) return items->size;
  if (const std::optional<std::size_t> count = sequence_size(held)) return *count;
  return wrong_value(engine(), "a list, vector, bytevector, string or hash table", held);
}

INLAY_INLINE std::size_t handle::size() const { return try_size().value(); }

INLAY_INLINE element_iterator handle::begin() const {
  word held = get().is<hash_table>() ? table_entries(engine(), get()) : get();
  if (is_sequence_view(held) || is_map_view(held)) {
    crossing over(engine());
    held = over.vm.view_for_host(over, over.pin(held),
                                 is_map_view(held) ? view_request::entries : view_request::values);
    if (held == failure) over.throw_failure();
  }
  const std::optional<std::size_t> count = sequence_size(held);
  if (!count) throw_error(wrong_value(engine(), "a list, vector or hash table", held));
  return {engine(), held, *count, trail_in(held_.get())};
}

// NOLINTNEXTLINE(readability-convert-member-functions-to-static)
INLAY_INLINE element_iterator handle::end() const { return {}; }

INLAY_INLINE element_iterator::element_iterator(host& vm, word sequence, std::size_t count,
                                                word trail)
    : rest_(vm, sequence),
      trail_(vm, trail),
      in_vector_(sequence.is<vector>()),
      count_(count),
      left_(count) {
  fetch();
}

INLAY_INLINE element_iterator& element_iterator::operator++() {
  if (left_ != 0) --left_;
  fetch();
  return *this;
}

// A list that a script shortens meanwhile ends early.
INLAY_INLINE void element_iterator::fetch() {
  if (left_ == 0) return;
  if (rest_.owner() == nullptr) throw_error(ownerless_error());
  const word remaining = rest_.get();
  const std::size_t index = count_ - left_;
  const auto hold = [&](word item) {
    heap& memory = *rest_.owner();
    current_ =
        internals::make_value(memory, hold_element(memory, item, trail_.get(), index, in_vector_));
  };
  if (in_vector_) {
    hold(remaining.as<vector>()[index]);
  } else if (remaining.is<pair>()) {
    hold(car(remaining));
    rest_.set(cdr(remaining));
  } else {
    left_ = 0;
  }
}

}  // namespace detail::hosting

INLAY_INLINE value error::payload() const {
  const detail::root& raised = fault().payload;
  if (raised.owner() == nullptr) return {};
  return detail::hosting::internals::make_value(*raised.owner(), raised.get());
}

}  // namespace inlay
