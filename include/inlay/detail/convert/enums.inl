// Finding an enum's constants by name. A list may have hundreds, so nothing is copied unless there
// is an error to report.
#pragma once

#include <algorithm>
#include <string>

#include "inlay/detail/convert/cursors.hpp"
#include "inlay/detail/convert/enums.hpp"
#include "inlay/detail/convert/name_list.hpp"

namespace inlay::detail::hosting {

INLAY_INLINE std::string respelt(std::string name, char from, char to) {
  std::replace(name.begin(), name.end(), from, to);
  return name;
}

INLAY_INLINE std::string as_shown(const crossing& over, std::string names) {
  return over.json != nullptr ? respelt(std::move(names), '-', '_') : std::move(names);
}

// Takes the first name off a macro's list.
INLAY_INLINE std::string_view take_name(std::string_view& names) {
  const std::string_view first = names.substr(0, names.find(','));
  names.remove_prefix((std::min)(first.size() + 1, names.size()));
  if (names.starts_with(' ')) names.remove_prefix(1);
  return first.substr(0, first.find(' '));
}

INLAY_INLINE std::optional<std::size_t> read_enum(crossing& over, word given,
                                                  std::string_view names) {
  std::string_view name = given.is<symbol>() ? given.as<symbol>().name() : "";
  std::string in_json;
  if (over.json != nullptr) name = in_json = respelt(read_name(over, given).value_or(""), '_', '-');
  const auto same = [](char written, char spelt) {
    return (written == '_' ? '-' : written) == spelt;
  };
  over.vm.owe(names.size() / 256);
  std::size_t index = 0;
  for (std::string_view rest = names; !rest.empty(); ++index) {
    const std::string_view each = take_name(rest);
    if (std::equal(each.begin(), each.end(), name.begin(), name.end(), same)) return index;
  }
  if (over.quiet) return std::nullopt;
  const name_list choices(names);
  return over.expected((over.json != nullptr ? "one of the strings " : "one of the symbols ") +
                           as_shown(over, choices.all()),
                       given, name.empty() ? "" : as_shown(over, choices.suggestion(name)));
}

INLAY_INLINE std::string enum_name(std::string_view names, std::size_t index) {
  for (; index != 0; --index) take_name(names);
  return respelt(std::string(take_name(names)), '_', '-');
}

INLAY_INLINE word refuse_unnamed(crossing& over, const type_key& type, std::int64_t number) {
  over.refuse("the value " + std::to_string(number) + " of " + std::string(type.name()) +
              " has no name in its INLAY_ENUM");
  return failure;
}

INLAY_INLINE std::optional<std::uint64_t> read_flags(crossing& over, word given,
                                                     std::string_view names,
                                                     std::span<const std::uint64_t> masks) {
  if (over.json != nullptr && read_name(over, given)) {
    const std::optional<std::size_t> index = read_enum(over, given, names);
    return index ? std::optional(masks[*index]) : std::nullopt;
  }
  sequence_reader items(over,
                        given.is<symbol>() && over.json == nullptr ? over.vm.list({given}) : given);
  std::uint64_t bits = 0;
  while (items.next()) {
    const std::optional<std::size_t> index = read_enum(over, items.current(), names);
    if (!index) return items.blame();
    bits |= masks[*index];
  }
  return items.finished() ? std::optional(bits) : std::nullopt;
}

// A name that stands for several bits is used only if it adds one that the names before it did not.
INLAY_INLINE word write_flags(crossing& over, const type_key& type, std::uint64_t bits,
                              std::string_view names, std::span<const std::uint64_t> masks) {
  list_writer made(over);
  std::uint64_t unnamed = bits;
  for (std::size_t index = 0; index < masks.size(); ++index) {
    if ((masks[index] & ~bits) != 0 || (masks[index] & unnamed) == 0) continue;
    unnamed &= ~masks[index];
    if (!made.add(over.vm.intern(enum_name(names, index)))) return failure;
  }
  if (unnamed == 0) return made.finish();
  over.refuse("the bits " + std::to_string(unnamed) + " of " + std::string(type.name()) +
              " have no name in its INLAY_FLAGS");
  return failure;
}

}  // namespace inlay::detail::hosting
