// An environment: the global variables and keywords of a program, a mod or a library.
//
// It keeps alive each cell that has ever been defined. A cell whose name has only been mentioned is
// `loose`: it is collected once no code or handle refers to it.
#pragma once

#include <cstdint>

#include "inlay/detail/vm/cell.hpp"

namespace inlay::detail {

struct top_level : object_of<object_type::environment, 8> {
  // With neither of these and no parent, it has only what it imports and defines.
  static constexpr std::uint16_t sees_visible = 1;  // the built-ins that need no import
  static constexpr std::uint16_t sees_all = 2;      // every built-in; for inlay's own code
  // These two are explained in evaluator/instances.hpp.
  static constexpr std::uint16_t is_template = 4;
  static constexpr std::uint16_t is_instance = 8;

  slot cells;      // all of them: a weak_list with `holes`, hashed by name, at most half full
  slot kept;       // a list of those that are not loose, newest first
  slot parent;     // whose cells its own follow, if it is a child
  slot program;    // for a library or what `environment` makes: the environment that it serves
  slot libraries;  // those defined here: an identity_table from names, once there is one
  slot constants;  // an identity_table from each constant's cell to the file that defined it,
                   // or in a template to a list of its value, if that is a literal
  slot value_positions;  // an identity_table too; see evaluator/value_positions.hpp
  slot variables;  // an instance's vector; for a template, a list of its cells that have an index

  std::uint32_t variable_count;  // of that list
  std::uint32_t places_used;     // in `cells`, counting places that the collector has emptied

  static top_level& make(heap& memory, std::uint16_t sight, word parent = {}, word program = {});

  top_level& served() { return program.is<top_level>() ? program.as<top_level>() : *this; }

  // Null if `name` has no cell here.
  cell* find(heap& memory, const symbol& name) const;
  // `name` must have no cell here yet. The new cell is unbound and loose.
  cell& add(heap& memory, symbol& name);
  void keep(heap& memory, cell& loose);

  // Visits every cell that is not loose.
  template <class Visitor>
  void for_each_cell(Visitor visit) const {
    for (word rest = kept; rest != empty_list; rest = cdr(rest)) visit(car(rest).as<cell>());
  }

 private:
  word& place_for(heap& memory, const symbol& name) const;
  void rehash(heap& memory);
};

}  // namespace inlay::detail
