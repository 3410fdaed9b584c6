// Choosing the overload for some operands, and combining any number of them.
#pragma once

#include <algorithm>
#include <array>
#include <memory>
#include <string>
#include <utility>

#include "inlay/detail/convert/operations.hpp"
#include "inlay/detail/memory/short_list.hpp"
#include "inlay/detail/number/number.hpp"
#include "inlay/detail/text/printer.hpp"

namespace inlay::detail::hosting {

// One use of an arithmetic built-in. Each function that fails has told the crossing why.
class calculation {
 public:
  explicit calculation(crossing& over) : over_(over) {}

  INLAY_NEVER_INLINE word run(arithmetic wanted, std::span<const word> given) {
    if (wanted >= arithmetic::equal && wanted != arithmetic::absolute)
      return compare(wanted, given);
    if (given.size() == 1) return with_one(wanted, given[0]);
    if (given.size() == 2) return with_two(wanted, given[0], given[1]);
    root so_far(over_.vm, given[0]);
    for (const word each : given.subspan(1)) {
      so_far.set(over_.spend(1) ? with_two(wanted, so_far.get(), each) : failure);
      if (so_far.get() == failure) break;
    }
    return so_far.get();
  }

  static bool has_operations(word operand) {
    const auto has_some = [](const class_record& each) { return each.operations != nullptr; };
    return is_instance(operand) && find_among_bases(class_of(operand), has_some) != nullptr;
  }

  // The common case: two operands, one class with no relatives, and one overload that suits them.
  // Otherwise null.
  INLAY_ALWAYS_INLINE static host_function* only_candidate(arithmetic wanted,
                                                           std::span<const word> given) {
    if (given.size() != 2 || wanted > arithmetic::divide) return nullptr;
    const bool first = given[0].is<foreign>();
    const bool second = given[1].is<foreign>();
    if (first && second && given[0].as<foreign>().kind != given[1].as<foreign>().kind)
      return nullptr;
    if (!first && !second) return nullptr;
    const foreign_class* kind = first ? given[0].as<foreign>().kind : given[1].as<foreign>().kind;
    if (!kind->is_host_class) return nullptr;
    const auto& record = static_cast<const class_record&>(*kind);
    if (!record.operations || !record.bases.empty() || !record.derived.empty()) return nullptr;
    return record.operations->only[static_cast<std::size_t>(wanted)][first][second];
  }

 private:
  using candidates = short_list<host_function*>;

  static const class_record& class_of(word handle) {
    const class_record& record = record_of(handle);
    return record.derived.empty() ? record : *locate(handle).narrow().record;
  }

  static bool suits(const operation& overload, std::span<const word> operands) {
    if (operands.size() < overload.function->fewest || operands.size() > overload.function->most) {
      return false;
    }
    for (std::size_t index = 0; index < operands.size(); ++index) {
      if (!overload.accepts(index, operands[index].is<foreign>())) return false;
    }
    return true;
  }
  static void gather(const class_record& record, arithmetic wanted, std::span<const word> operands,
                     candidates& found) {
    if (record.operations) {
      for (const operation& each : record.operations->overloads[static_cast<std::size_t>(wanted)]) {
        if (suits(each, operands)) found.push_back(each.function.get());
      }
    }
    for (const auto& link : record.bases) gather(*link->base, wanted, operands, found);
  }
  // Those of the first operand's class and its bases, and then of the second's.
  static void gather(arithmetic wanted, std::span<const word> operands, candidates& found) {
    const class_record* last = nullptr;
    for (const word each : operands) {
      if (!is_instance(each)) continue;
      const class_record& record = class_of(each);
      if (&record != std::exchange(last, &record)) gather(record, wanted, operands, found);
    }
  }

  // `absent` if no overload takes them.
  word try_overloads(arithmetic wanted, std::span<const word> operands) {
    candidates found;
    gather(wanted, operands, found);
    over_.returning = false;
    over_.forget_movable();
    const arguments given(operands.data(), operands.size());
    if (found.size() == 1) return found[0]->run(over_, given);
    word made = absent;
    try_by_tolerance(over_, tolerance::lossless, found.size(), [&](std::size_t index) {
      return (made = found[index]->run(over_, given)) != absent;
    });
    return made;
  }

  word refuse(arithmetic wanted, std::span<const word> operands) {
    std::string classes;
    std::string shown;
    for (const word each : operands) {
      if (is_instance(each)) {
        const located at = locate(each);
        if (at.address == nullptr) {
          refuse_expired(over_, each, at);
          return failure;
        }
        if (classes.empty() || !has_operations(operands[0])) classes = class_of(each).script_name;
      }
      shown += shown.empty() ? "" : " and ";
      shown += is_instance(each) ? with_article(class_of(each)) : describe(over_.vm, each);
    }
    over_.refuse(classes + " has no " + std::string(name_of(wanted)) + " that takes " + shown +
                 (operands.size() == 1 ? " alone" : ""));
    return failure;
  }

  static std::string_view name_of(arithmetic wanted) {
    return operation_names[static_cast<std::size_t>(wanted)];
  }

  word with_one(arithmetic wanted, word operand) {
    const word made = try_overloads(wanted, {&operand, 1});
    if (made != absent) return made;
    if (wanted == arithmetic::divide) return with_two(wanted, word::fixnum(1), operand);
    const auto has_it = [&](const class_record& each) {
      return each.operations &&
             !each.operations->overloads[static_cast<std::size_t>(wanted)].empty();
    };
    const bool is_itself = wanted == arithmetic::add || wanted == arithmetic::multiply;
    if (is_itself && find_among_bases(class_of(operand), has_it) != nullptr) return operand;
    return refuse(wanted, {&operand, 1});
  }

  word with_two(arithmetic wanted, word a, word b) {
    const std::array<word, 2> operands = {a, b};
    if (!a.is<foreign>() && !b.is<foreign>()) {
      // As in (* 2 3 v). The built-in has no safe point for these, and raises its own errors.
      const native& plain = over_.vm.built_in(name_of(wanted)).as<native>();
      return plain.call(over_.vm, arguments(operands.data(), operands.size()));
    }
    const word made = try_overloads(wanted, operands);
    return made != absent ? made : refuse(wanted, operands);
  }

  // `>` and the others follow from `<`, and from `=` where there is one.
  word in_order(arithmetic wanted, word a, word b) {
    if (wanted == arithmetic::greater || wanted == arithmetic::at_least) std::swap(a, b);
    if (wanted == arithmetic::equal) return with_two(wanted, a, b);
    const word less = with_two(arithmetic::less, a, b);
    if (less != false_word || wanted == arithmetic::less || wanted == arithmetic::greater)
      return less;
    if (!a.is<foreign>() && !b.is<foreign>()) return with_two(arithmetic::equal, a, b);
    const std::array<word, 2> operands = {a, b};
    if (const word same = try_overloads(arithmetic::equal, operands); same != absent) return same;
    const word more = with_two(arithmetic::less, b, a);
    return more != failure ? word::boolean(!more.is_true()) : failure;
  }

  word compare(arithmetic wanted, std::span<const word> given) {
    bool holds = true;
    for (std::size_t index = 1; index < given.size(); ++index) {
      const word found =
          over_.spend(1) ? in_order(wanted, given[index - 1], given[index]) : failure;
      if (found == failure) return failure;
      holds = holds && found.is_true();
    }
    return word::boolean(holds);
  }

  crossing& over_;
};

// The engine's hook.
INLAY_INLINE word operate_on_objects(machine& vm, arithmetic wanted, std::span<const word> given) {
  return for_built_in(vm, [&](crossing& over) {
    if (host_function* only = calculation::only_candidate(wanted, given)) {
      const word made = only->run(over, arguments(given.data(), given.size()));
      if (made != absent) return made;
    }
    const bool applies = std::any_of(given.begin(), given.end(), calculation::has_operations);
    return applies ? calculation(over).run(wanted, given) : absent;
  });
}

INLAY_INLINE void operation_table::add(arithmetic wanted, operation added) {
  const auto which = static_cast<std::size_t>(wanted);
  overloads[which].push_back(std::move(added));
  for (const bool first : {false, true}) {
    for (const bool second : {false, true}) {
      std::size_t count = 0;
      for (const operation& each : overloads[which]) {
        if (each.function->most < 2 || !each.accepts(0, first) || !each.accepts(1, second))
          continue;
        only[which][first][second] = ++count == 1 ? each.function.get() : nullptr;
      }
    }
  }
}

INLAY_INLINE result<void> add_operation(class_record& record, std::string_view name,
                                        operation added) {
  const auto found = std::find(operation_names.begin(), operation_names.end(), name);
  if (found == operation_names.end()) {
    return error("operation: expected one of + - * / = < abs, got " + std::string(name));
  }
  const auto wanted = static_cast<arithmetic>(found - operation_names.begin());
  const bool compares = wanted == arithmetic::equal || wanted == arithmetic::less;
  const std::size_t most = wanted == arithmetic::absolute ? 1 : 2;
  if (added.function->fewest > most || added.function->most < (compares ? 2U : 1U)) {
    return error("operation " + std::string(name) + ": expected a function of " +
                 (compares    ? "two operands"
                  : most == 1 ? "one operand"
                              : "one or two operands"));
  }
  if (!record.operations) record.operations = std::make_shared<operation_table>();
  record.operations->add(wanted, std::move(added));
  record.vm->operate_on_objects = operate_on_objects;
  return {};
}

}  // namespace inlay::detail::hosting
