// Pairs, and the compositions of `car` and `cdr`.
#pragma once

#include <array>
#include <string_view>

#include "inlay/detail/library/families.hpp"
#include "inlay/detail/text/concatenate.hpp"

namespace inlay::detail::pairs {

INLAY_NEVER_INLINE inline word refuse(machine& vm, std::string_view path, word start) {
  if (!start.is<pair>()) return vm.wrong_argument(0, "a pair", start);
  return vm.wrong_argument(0, concatenate({"a pair whose c", path.substr(1), "r is a pair"}),
                           start);
}

// `path` is the letters between the c and the r of a name, so it is followed from its end.
inline word follow_path(machine& vm, std::string_view path, word start) {
  word reached = start;
  for (std::size_t left = path.size(); left > 0; --left) {
    if (!reached.is<pair>()) return refuse(vm, path, start);
    reached = path[left - 1] == 'a' ? car(reached) : cdr(reached);
  }
  return reached;
}

template <char... Letters>
struct accessor {
  static constexpr std::array<char, sizeof...(Letters)> path = {Letters...};

  word operator()(machine& vm, word start) const {
    return follow_path(vm, {path.data(), path.size()}, start);
  }
};

}  // namespace inlay::detail::pairs

namespace inlay::detail {

INLAY_INLINE std::span<const builtin> pair_builtins() {
  using pairs::accessor;
  static constexpr builtin rows[] = {
      {"pair?", "value", "True of a pair, and so of any list but the empty one.",
       [](word x) { return x.is<pair>(); }},
      {"cons", "first rest", "A new pair. If rest is a list, that is a list with first in front.",
       [](heap& memory, word first, word rest) { return memory.cons(first, rest); }},
      {"car", "pair", "The first part of a pair: a list's first element.",
       [](const pair& p) -> word { return p.car; }},
      {"cdr", "pair", "The second part of a pair: a list without its first element.",
       [](const pair& p) -> word { return p.cdr; }},
      {"set-car!", "pair value", "Replaces the first part of the pair.",
       [](heap& memory, pair& p, word x) { p.car.set(memory, x); }},
      {"set-cdr!", "pair value", "Replaces the second part of the pair.",
       [](heap& memory, pair& p, word x) { p.cdr.set(memory, x); }},
      {"caar", "pair", "Short for (car (car pair)).", accessor<'a', 'a'>{}},
      {"cadr", "pair", "Short for (car (cdr pair)).", accessor<'a', 'd'>{}},
      {"cdar", "pair", "Short for (cdr (car pair)).", accessor<'d', 'a'>{}},
      {"cddr", "pair", "Short for (cdr (cdr pair)).", accessor<'d', 'd'>{}},
      {"caaar", "pair", "Short for (car (car (car pair))).", accessor<'a', 'a', 'a'>{}},
      {"caadr", "pair", "Short for (car (car (cdr pair))).", accessor<'a', 'a', 'd'>{}},
      {"cadar", "pair", "Short for (car (cdr (car pair))).", accessor<'a', 'd', 'a'>{}},
      {"caddr", "pair", "Short for (car (cdr (cdr pair))).", accessor<'a', 'd', 'd'>{}},
      {"cdaar", "pair", "Short for (cdr (car (car pair))).", accessor<'d', 'a', 'a'>{}},
      {"cdadr", "pair", "Short for (cdr (car (cdr pair))).", accessor<'d', 'a', 'd'>{}},
      {"cddar", "pair", "Short for (cdr (cdr (car pair))).", accessor<'d', 'd', 'a'>{}},
      {"cdddr", "pair", "Short for (cdr (cdr (cdr pair))).", accessor<'d', 'd', 'd'>{}},
      {"caaaar", "pair", "Short for (car (car (car (car pair)))).", accessor<'a', 'a', 'a', 'a'>{}},
      {"caaadr", "pair", "Short for (car (car (car (cdr pair)))).", accessor<'a', 'a', 'a', 'd'>{}},
      {"caadar", "pair", "Short for (car (car (cdr (car pair)))).", accessor<'a', 'a', 'd', 'a'>{}},
      {"caaddr", "pair", "Short for (car (car (cdr (cdr pair)))).", accessor<'a', 'a', 'd', 'd'>{}},
      {"cadaar", "pair", "Short for (car (cdr (car (car pair)))).", accessor<'a', 'd', 'a', 'a'>{}},
      {"cadadr", "pair", "Short for (car (cdr (car (cdr pair)))).", accessor<'a', 'd', 'a', 'd'>{}},
      {"caddar", "pair", "Short for (car (cdr (cdr (car pair)))).", accessor<'a', 'd', 'd', 'a'>{}},
      {"cadddr", "pair", "Short for (car (cdr (cdr (cdr pair)))).", accessor<'a', 'd', 'd', 'd'>{}},
      {"cdaaar", "pair", "Short for (cdr (car (car (car pair)))).", accessor<'d', 'a', 'a', 'a'>{}},
      {"cdaadr", "pair", "Short for (cdr (car (car (cdr pair)))).", accessor<'d', 'a', 'a', 'd'>{}},
      {"cdadar", "pair", "Short for (cdr (car (cdr (car pair)))).", accessor<'d', 'a', 'd', 'a'>{}},
      {"cdaddr", "pair", "Short for (cdr (car (cdr (cdr pair)))).", accessor<'d', 'a', 'd', 'd'>{}},
      {"cddaar", "pair", "Short for (cdr (cdr (car (car pair)))).", accessor<'d', 'd', 'a', 'a'>{}},
      {"cddadr", "pair", "Short for (cdr (cdr (car (cdr pair)))).", accessor<'d', 'd', 'a', 'd'>{}},
      {"cdddar", "pair", "Short for (cdr (cdr (cdr (car pair)))).", accessor<'d', 'd', 'd', 'a'>{}},
      {"cddddr", "pair", "Short for (cdr (cdr (cdr (cdr pair)))).", accessor<'d', 'd', 'd', 'd'>{}},
  };
  return rows;
}

}  // namespace inlay::detail
