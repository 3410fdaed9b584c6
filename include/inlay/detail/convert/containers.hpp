// Conversions of containers and of the standard sum and product types. Containers are known by
// their members, so a host pays for no header that it does not include itself.
#pragma once

#include <array>
#include <cstddef>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

#include "inlay/detail/convert/cursors.hpp"
#include "inlay/detail/convert/numeric_spans.hpp"
#include "inlay/detail/convert/scalars.hpp"

namespace inlay::detail::hosting {

// A class that only derives from a container is the host's own, and is registered as any other.
template <class T>
concept container_type = is_template_instance<T> && !requires {
  typename T::traits_type;
}
&&requires(T& items) {
  typename T::allocator_type;
  typename T::value_type;
  items.begin();
};
template <class T>
concept map_type = container_type<T> && requires {
  typename T::mapped_type;
};
template <class T>
concept sequence_type = container_type<T> && !map_type<T>;

template <class T>
concept byte_type = one_of<T, std::byte, std::uint8_t>;

// A part of a container that is about to die is moved.
template <class Whole, class Part>
decltype(auto) forward_part(Part& part) {
  if constexpr (std::is_lvalue_reference_v<Whole>) {
    return (part);
  } else {
    return std::move(part);
  }
}

template <tenure Pointers, class Item, class Items>
word write_sequence(crossing& over, Items&& items) {
  list_writer list(over);
  for (auto&& item : items) {
    word made;
    if constexpr (std::same_as<Item, bool>) {
      made = word::boolean(item);  // std::vector<bool> gives a proxy
    } else {
      made = list.ready() ? to_word<Pointers>(over, forward_part<Items>(item)) : failure;
    }
    if (!list.add(made)) return failure;
  }
  if constexpr (std::same_as<Item, std::byte>) {
    return list.finish_bytes();
  } else {
    return list.finish();
  }
}

template <class Item>
struct sequence_writing {
  template <tenure Pointers, class Items>
  static word write(crossing& over, Items&& items) {
    if constexpr (std::same_as<Item, std::byte> && requires { std::span(items); }) {
      return write_bytes(over, std::span<const std::byte>(items));
    } else {
      return write_sequence<Pointers, Item>(over, std::forward<Items>(items));
    }
  }
};

template <sequence_type T>
struct conversion<T> : sequence_writing<typename T::value_type> {
  using item = typename T::value_type;
  static constexpr bool borrows = borrowing<item>;

  static std::optional<T> read(crossing& over, word given) {
    if constexpr (byte_type<item>) {
      if (const auto* bytes = given.try_as<bytevector>()) {
        const auto* first = reinterpret_cast<const item*>(bytes->bytes().data());
        return T(first, first + bytes->size());
      }
    }
    if constexpr (element_like<item> && std::same_as<T, std::vector<item>>) {
      if (const auto all = elements_to_copy<item>(over, given)) return T(all->begin(), all->end());
    }
    sequence_reader items(over, given);
    T made;
    if constexpr (requires { made.reserve(0); }) made.reserve(items.size());
    while (items.next()) {
      std::optional<item> next = from_word<item>(over, items.current());
      if (!next) return items.blame();
      if constexpr (requires { made.push_back(*std::move(next)); }) {
        made.push_back(*std::move(next));
      } else if constexpr (requires { made.before_begin(); }) {
        made.push_front(*std::move(next));
      } else {
        made.insert(made.end(), *std::move(next));
      }
    }
    if (!items.finished()) return std::nullopt;
    if constexpr (requires { made.before_begin(); }) made.reverse();
    return made;
  }
};

template <class Item, std::size_t Size>
struct conversion<std::array<Item, Size>> : sequence_writing<Item> {
  static constexpr bool borrows = borrowing<Item>;

  static std::optional<std::array<Item, Size>> read(crossing& over, word given) {
    sequence_reader items(over, given, Size, byte_type<Item>);
    std::array<Item, Size> made{};
    for (Item* place = made.data(); items.next(); ++place) {
      std::optional<Item> next = from_word<Item>(over, items.current());
      if (!next) return items.blame();
      *place = *std::move(next);
    }
    if (!items.finished()) return std::nullopt;
    return made;
  }
};

template <class Item, std::size_t Size>
requires(!character_type<Item>) struct conversion<Item[Size]> : sequence_writing<Item> {
};

template <class Item>
struct conversion<std::initializer_list<Item>> : sequence_writing<Item>,
                                                 write_only<std::initializer_list<Item>> {};

// A span is the script's own bytevector or numeric vector, or else a copy of its list or vector.
template <class Item, std::size_t Extent>
struct conversion<std::span<Item, Extent>> {
  using item = std::remove_const_t<Item>;
  using view = std::span<Item, Extent>;
  static constexpr bool borrows = true;

  static std::optional<view> read(crossing& over, word given) {
    const std::size_t size = Extent == std::dynamic_extent ? sequence_reader::any_size : Extent;
    if constexpr (byte_type<item>) {
      const auto* bytes = given.try_as<bytevector>();
      if (bytes != nullptr && (size == sequence_reader::any_size || size == bytes->size())) {
        if (over.vm.conversion_depth != 0) over.pin(given);
        return view(reinterpret_cast<Item*>(bytes->bytes().data()), bytes->size());
      }
    }
    if constexpr (element_like<item> || !std::is_const_v<Item>) {
      if (given.is<numeric_vector>()) return span_of_numbers<Item, Extent>(over, given);
    }
    sequence_reader items(over, given, size, byte_type<item>);
    // std::vector<bool> has no array of bool to view.
    using holder = std::conditional_t<std::same_as<item, bool>, flag, item>;
    auto& copy = over.keep<std::vector<holder>>();
    while (items.next()) {
      std::optional<item> next = from_word<item>(over, items.current());
      if (!next) return items.blame();
      copy.emplace_back(std::move(*next));
    }
    if (!items.finished()) return std::nullopt;
    return view(reinterpret_cast<item*>(copy.data()), copy.size());
  }
  template <tenure Pointers>
  static word write(crossing& over, view items) {
    return sequence_writing<item>::template write<Pointers>(over, items);
  }

 private:
  struct flag {
    explicit flag(bool truth) : set(truth) {}
    bool set;
  };
};

// Reads into the std::optional<T> at `target`.
template <class T>
bool read_into(crossing& over, word given, void* target) {
  std::optional<T> made = from_word<T>(over, given);
  if (made) static_cast<std::optional<T>*>(target)->emplace(std::move(*made));
  return made.has_value();
}

template <class First, class Second>
struct conversion<std::pair<First, Second>> {
  using first_type = std::remove_const_t<First>;
  static constexpr bool borrows = borrowing<First> || borrowing<Second>;

  static std::optional<std::pair<First, Second>> read(crossing& over, word given) {
    std::optional<first_type> first;
    std::optional<Second> second;
    if (!read_pair(over, given, {read_into<first_type>, &first}, {read_into<Second>, &second})) {
      return std::nullopt;
    }
    return std::pair<First, Second>(*std::move(first), *std::move(second));
  }
  template <tenure Pointers, class Pair>
  static word write(crossing& over, Pair&& both) {
    const root first(over.vm, to_word<Pointers>(over, forward_part<Pair>(both.first)));
    if (first.get() == failure) return failure;
    const word second = to_word<Pointers>(over, forward_part<Pair>(both.second));
    return second == failure ? failure : over.vm.cons(first.get(), second);
  }
};

template <map_type T>
struct conversion<T> {
  using key_type = typename T::key_type;
  using mapped_type = typename T::mapped_type;
  static constexpr bool borrows = borrowing<key_type> || borrowing<mapped_type>;
  // A multimap's keys may repeat, so it cannot be a hash table.
  static constexpr bool unique_keys = requires(T & map, const key_type& key) { map.at(key); };

  static std::optional<T> read(crossing& over, word given) {
    entry_reader entries(over, given);
    T made;
    while (entries.next()) {
      std::optional<key_type> key;
      if (!entries.read_key({read_into<key_type>, &key})) return entries.blame_key();
      std::optional<mapped_type> mapped;
      if (!entries.read_datum({read_into<mapped_type>, &mapped})) return entries.blame_datum();
      const auto before = made.size();
      made.emplace(*std::move(key), *std::move(mapped));
      if (made.size() == before) return entries.refuse_repeated();
    }
    if (!entries.finished()) return std::nullopt;
    return made;
  }
  template <tenure Pointers, class Map>
  static word write(crossing& over, Map&& map) {
    const word entries =
        write_sequence<Pointers, typename T::value_type>(over, std::forward<Map>(map));
    return unique_keys && !over.as_text && entries != failure ? write_table(over, entries)
                                                              : entries;
  }
};

template <class... Items>
struct conversion<std::tuple<Items...>> {
  static constexpr bool borrows = (borrowing<std::remove_reference_t<Items>> || ...);

  static std::optional<std::tuple<Items...>> read(crossing& over, word given) {
    return read_each(over, given, std::optional<Items>()...);
  }
  template <tenure Pointers, class Tuple>
  static word write(crossing& over, Tuple&& items) {
    list_writer list(over);
    const auto write_each = [&]<class... Parts>(Parts&&... parts) {
      return (list.add(to_word<Pointers>(over, std::forward<Parts>(parts))) && ...);
    };
    return list.ready() && std::apply(write_each, std::forward<Tuple>(items)) ? list.finish()
                                                                              : failure;
  }

 private:
  template <class... Parts>
  static std::optional<std::tuple<Items...>> read_each(crossing& over, word given,
                                                       Parts&&... parts) {
    const std::array<destination, sizeof...(Items)> places{{{read_into<Items>, &parts}...}};
    if (!read_tuple(over, given, places)) return std::nullopt;
    return std::tuple<Items...>(*std::move(parts)...);
  }
};

template <class T>
inline constexpr bool is_optional = false;
template <class T>
inline constexpr bool is_optional<std::optional<T>> = true;

template <class T>
struct conversion<std::optional<T>> {
  static constexpr bool borrows = borrowing<T>;

  static std::optional<std::optional<T>> read(crossing& over, word given) {
    using outcome = std::optional<std::optional<T>>;
    const bool is_empty = std::same_as<T, bool>
                              ? given == empty_list && over.vm.conversion_depth != 0
                              : given == false_word;
    if (over.json != nullptr ? is_json_null(given) : is_empty) return outcome(std::in_place);
    std::optional<T> made = from_word<T>(over, given);
    return made ? outcome(std::in_place, std::move(made)) : outcome();
  }
  template <tenure Pointers, class Optional>
  static word write(crossing& over, Optional&& given) {
    if (given) return to_word<Pointers>(over, *std::forward<Optional>(given));
    return std::same_as<T, bool> && over.as_text ? empty_list : false_word;
  }
};

template <class... Choices>
struct conversion<std::variant<Choices...>> {
  using variant = std::variant<Choices...>;
  static constexpr bool borrows = (borrowing<Choices> || ...);

  static std::optional<variant> read(crossing& over, word given) {
    return read_one(over, given, std::index_sequence_for<Choices...>{});
  }
  template <tenure Pointers, class Variant>
  static word write(crossing& over, Variant&& given) {
    const auto write_held = [&]<class Held>(Held&& held) {
      const bool outer = over.exact_floats;
      over.exact_floats = outer || has_rival(held);
      const word made = to_word<Pointers>(over, std::forward<Held>(held));
      over.exact_floats = outer;
      return made;
    };
    return std::visit(write_held, std::forward<Variant>(given));
  }

 private:
  // Whether another choice might take the floats in `held`, if they were written with fewer digits.
  template <class Held>
  static bool has_rival([[maybe_unused]] const Held& held) {
    constexpr bool unrivalled = ((std::same_as<Choices, Held> || std::is_integral_v<Choices> ||
                                  one_of<Choices, std::monostate, std::string>)&&...);
    if constexpr (unrivalled && std::same_as<Held, float>) {
      return held > 0x1p24F || held < -0x1p24F;  // these are whole, and lose digits
    } else {
      return !unrivalled;
    }
  }

  template <std::size_t Index>
  static bool read_choice(crossing& over, word given, void* target) {
    auto made = from_word<std::variant_alternative_t<Index, variant>>(over, given);
    auto& place = *static_cast<std::optional<variant>*>(target);
    if (made) place.emplace(std::in_place_index<Index>, std::move(*made));
    return made.has_value();
  }
  template <std::size_t... Index>
  static std::optional<variant> read_one(crossing& over, word given,
                                         std::index_sequence<Index...> /*indices*/) {
    std::optional<variant> made;
    const destination choices[] = {{read_choice<Index>, &made}...};
    read_any(over, given, choices);
    return made;
  }
};

}  // namespace inlay::detail::hosting
