// The one native through which every host function is called, and the choice among overloads.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "inlay/detail/convert/function.hpp"
#include "inlay/detail/memory/list.hpp"
#include "inlay/detail/text/utf8.hpp"

namespace inlay::detail::hosting {

inline constexpr foreign_class function_class{
    .name = "host-function",
    .destroy = destroy_object<host_function>,
};

INLAY_INLINE word enter_host_function(machine& vm, arguments given) {
  auto& engine = static_cast<host&>(vm);
  const auto run = [&] {
    const native& callee = given.callee();
    if (!vm.may_call_host(callee)) return failure;
    const machine::host_visit visit(vm, &callee);
    crossing over(engine);
    over.visit = &visit;
    const word made =
        static_cast<host_function*>(callee.data.as<foreign>().payload)->run(over, given);
    return made != absent && made != failure ? made : over.raise_in(callee);
  };
  return guarded(run, [&] { return engine.pass_on_exception(); });
}

INLAY_INLINE word write_function(crossing& over, function_pointer function) {
  constexpr std::size_t typical_weight = 64;
  symbol& name = over.vm.intern(over.function_name.empty() ? "host-function"
                                                           : repair_utf8(over.function_name));
  const host_function& made = *function;
  const word data = over.vm.make_foreign(function_class, function.release(), typical_weight);
  return over.vm.make_native(name, enter_host_function, made.fewest, made.most, native::role::host,
                             data);
}

class overloaded_function final : public host_function {
 public:
  overloaded_function(function_pointer earlier, function_pointer later)
      : host_function((std::min)(earlier->fewest, later->fewest),
                      (std::max)(earlier->most, later->most)),
        candidates_{std::move(earlier), std::move(later)} {}

  word run(crossing& over, arguments given) override {
    word made = absent;
    try_by_tolerance(over, tolerance::lossless, candidates_.size(), [&](std::size_t index) {
      host_function& candidate = *candidates_[index];
      if (given.size() >= candidate.fewest && given.size() <= candidate.most) {
        made = candidate.run(over, given);
      } else if (!over.quiet) {
        over.refuse("no overload takes " + std::to_string(given.size()) +
                    (given.size() == 1 ? " argument" : " arguments"));
      }
      return made != absent;
    });
    return made;
  }

 private:
  std::array<function_pointer, 2> candidates_;
};

INLAY_INLINE function_pointer either(function_pointer earlier, function_pointer later) {
  if (!earlier) return later;
  return std::make_unique<overloaded_function>(std::move(earlier), std::move(later));
}

INLAY_INLINE void add_candidate(word procedure, function_pointer function) {
  auto& callee = procedure.as<native>();
  void*& payload = callee.data.as<foreign>().payload;
  // The allocation comes before the arguments are evaluated, so its failure changes nothing.
  host_function* both = new overloaded_function(
      function_pointer(static_cast<host_function*>(payload)), std::move(function));
  payload = both;
  callee.fewest = both->fewest;
  callee.most = both->most;
}

INLAY_INLINE void* supply_interpreter(crossing& over, const type_key& wanted) {
  if (wanted.matches(over.vm.owner_key)) return over.vm.owner;
  over.refuse("it takes an " + std::string(wanted.name()) + ", but belongs to an " +
              std::string(over.vm.owner_key.name()));
  return nullptr;
}

INLAY_INLINE word list_to_values(crossing& over, word list) {
  if (list == failure) return failure;
  const std::size_t count = shape_of(list).pairs;
  if (count == 1) return car(list);
  auto& made = over.vm.make_with_slots<multiple_values>(count);
  slot* place = made.items().data();
  for (const word each : elements(list)) new (place++) slot(each);
  return made;
}

}  // namespace inlay::detail::hosting
