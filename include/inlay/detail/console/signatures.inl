#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "inlay/detail/console/signatures.hpp"
#include "inlay/detail/library/standard_catalog.hpp"
#include "inlay/detail/text/concatenate.hpp"
#include "inlay/detail/vm/records.hpp"

namespace inlay::detail {

namespace signatures {

// Removes the first word of `words`, and the space after it.
inline std::string_view take_word(std::string_view& words) {
  const std::string_view first = words.substr(0, words.find(' '));
  words.remove_prefix((std::min)(first.size() + 1, words.size()));
  return first;
}

inline signature parse(std::string_view words) {
  signature parsed{words.empty() ? "" : concatenate({" ", words}), 0, 0};
  bool optional = false;
  bool repeats = false;
  while (!words.empty()) {
    const std::string_view next = take_word(words);
    optional = optional || next.starts_with('[');
    repeats = repeats || next.starts_with("...");
    ++parsed.most;
    if (!optional && !next.starts_with("...") && !words.starts_with("...")) ++parsed.fewest;
  }
  if (repeats) parsed.most = native::any_count;
  return parsed;
}

inline std::string spaced(word name) {
  return concatenate({" ", name.is<symbol>() ? name.as<symbol>().name() : "argument"});
}

inline std::string numbered_parameters(const native& procedure) {
  const bool repeats = procedure.most == native::any_count;
  const std::uint32_t named = repeats ? procedure.fewest : procedure.most;
  std::string text;
  for (std::uint32_t index = 0; index < named; ++index) {
    text += concatenate({index < procedure.fewest ? " argument" : " [argument", index + 1});
  }
  return text.append(named - procedure.fewest, ']').append(repeats ? " argument ..." : "");
}

inline std::string parameters_of(const native& procedure) {
  const auto type = [&]() -> const record_type& {
    return record_procedure::type_of(procedure).as<record_type>();
  };
  std::string text;
  switch (procedure.purpose()) {
    case native::role::record_constructor:
      for (const word index : cdr(procedure.data).as<vector>().items())
        text += spaced(type().field_names.as<vector>()[static_cast<std::size_t>(index.as_index())]);
      return text;
    case native::role::record_predicate: return " value";
    case native::role::record_accessor: return spaced(type().name);
    case native::role::record_modifier: return concatenate({spaced(type().name), " value"});
    case native::role::parameter: return " [value]";
    case native::role::built_in:
    case native::role::control:
      if (const builtin* row = row_of(procedure); row != nullptr && !row->name.starts_with('%'))
        return parse(row->parameters).parameters;
      break;
    default: break;
  }
  return numbered_parameters(procedure);
}

inline signature of_function(const function& target) {
  const builtin* row = standard_catalog().row_of(target);
  return row != nullptr ? parse(row->parameters) : signature_of_lambda(target.tree.as<node>());
}

}  // namespace signatures

inline const builtin* row_of(word procedure) {
  if (procedure.is<closure>()) return standard_catalog().row_of(procedure.as<closure>().target());
  const native* made = procedure.try_as<native>();
  const bool is_listed = made != nullptr && (made->purpose() == native::role::built_in ||
                                             made->purpose() == native::role::control);
  return is_listed ? standard_catalog().find(made->name.as<symbol>()).row : nullptr;
}

inline signature signature_of_lambda(const node& lambda) {
  signature made;
  for (const word each : lambda.parameters())
    made.parameters += signatures::spaced(each.as<variable>().name);
  made.fewest = made.most = static_cast<std::uint32_t>(lambda.parameters().size());
  if ((lambda.function_flags() & function::has_rest) == 0) return made;
  return {concatenate({made.parameters, " ..."}), made.fewest - 1, native::any_count};
}

inline std::vector<signature> signatures_of(word procedure) {
  if (const native* made = procedure.try_as<native>())
    return {{signatures::parameters_of(*made), made->fewest, made->most_allowed()}};
  if (procedure.is<closure>()) return {signatures::of_function(procedure.as<closure>().target())};
  if (!procedure.is<case_lambda>()) return {signatures::parse("value ...")};
  std::vector<signature> all;
  for (const word clause : procedure.as<case_lambda>().clauses())
    all.push_back(signatures::of_function(clause.as<closure>().target()));
  return all;
}

}  // namespace inlay::detail
