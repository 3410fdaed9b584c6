// The one header that a host includes.
//
// By default it brings the whole engine, in any number of translation units. A host that defines
// INLAY_SEPARATE_COMPILATION everywhere, and INLAY_IMPLEMENTATION in one file, compiles it once.
#pragma once

#if !defined(__cpp_concepts) || __cpp_concepts < 201907L
#error "inlay needs C++20 or later: compile with -std=c++20, or /std:c++20"
#endif

#include "inlay/interpreter.hpp"
#include "inlay/version.hpp"

#if !defined(INLAY_SEPARATE_COMPILATION) || defined(INLAY_IMPLEMENTATION)
#include "inlay/detail/bodies.inl"
#endif

#ifdef INLAY_WITH_CONSOLE
#include "inlay/console.hpp"
#endif
