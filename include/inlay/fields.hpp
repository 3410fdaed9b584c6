// The macros that list a type's members or constants by name.
//
//   INLAY_FIELDS(window, title, max_fps)   // to and from ((title . "Main") (max-fps . 60))
//   INLAY_REQUIRED(window, title)          // these keys have no default
//   INLAY_ENUM(side, left, right)          // to and from symbols
//   INLAY_FLAGS(layer, ground, air)        // to and from lists of symbols, for masks
//
// Each stands in the type's own namespace, where it defines a function for lookup by argument.
// Each takes up to 512 names. An underscore in C++ is a hyphen in scripts.
#pragma once

#include "inlay/detail/name_macros.hpp"

#define INLAY_FIELDS(Type, ...) INLAY_DETAIL_DESCRIBE(inlay_detail_fields, Type, &Type, __VA_ARGS__)
#define INLAY_REQUIRED(Type, ...) \
  INLAY_DETAIL_DESCRIBE(inlay_detail_required, Type, &Type, __VA_ARGS__)
#define INLAY_FLAGS(Type, ...) INLAY_DETAIL_DESCRIBE(inlay_detail_flags, Type, Type, __VA_ARGS__)
#define INLAY_ENUM(Type, ...) INLAY_DETAIL_DESCRIBE(inlay_detail_enum, Type, Type, __VA_ARGS__)
