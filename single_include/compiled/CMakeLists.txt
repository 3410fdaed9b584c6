# The target inlay::compiled, from the headers in the folder ${inlay_headers}. The host's own build
# compiles it, so it has the host's flags. This folder keeps the changes below from the host.
cmake_minimum_required(VERSION 3.14)

# Adds a line to the unit that holds `body`. A unit is up to ten files of one folder, as in
# meson.build beside this file.
macro(inlay_add_to_unit body line)
  string(REGEX REPLACE "^.*/([^/]+)/[^/]+$" "\\1" folder "${body}")
  if(NOT DEFINED inlay_size_of_${folder})
    set(inlay_size_of_${folder} 0)
  endif()
  math(EXPR part "${inlay_size_of_${folder}} / 10")
  math(EXPR inlay_size_of_${folder} "${inlay_size_of_${folder}} + 1")
  list(APPEND units ${folder}_${part})
  string(APPEND inlay_lines_of_${folder}_${part} "${line}\n")
endmacro()

set(units "")
set(ending "")
if(EXISTS "${inlay_headers}/inlay/detail/bodies.inl")
  set(lists inlay/detail/engine.inl inlay/detail/convert/bodies.inl inlay/detail/bodies.inl)
  foreach(list_file IN LISTS lists)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${inlay_headers}/${list_file}")
    file(STRINGS "${inlay_headers}/${list_file}" lines REGEX "^#include \".*\\.inl\"")
    foreach(line IN LISTS lines)
      string(REGEX REPLACE "^#include \"([^\"]*)\".*" "\\1" body "${line}")
      if(body MATCHES "/host/")
        inlay_add_to_unit(${body} "#include <inlay/interpreter.hpp>\n#include <${body}>")
      elseif(NOT body IN_LIST lists)
        inlay_add_to_unit(${body} "#include <${body}>")
      endif()
    endforeach()
  endforeach()
else()
  # There is only the single header. A unit chooses among the bodies that it marks.
  set(header "${inlay_headers}/inlay/inlay.hpp")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${header}")
  file(STRINGS "${header}" lines REGEX "^#if !defined\\(INLAY_DETAIL_SOME_BODIES\\)")
  foreach(line IN LISTS lines)
    string(REGEX MATCH "\\(([A-Z0-9_]+)\\)  // (.*)" matched "${line}")
    inlay_add_to_unit(${CMAKE_MATCH_2} "#define ${CMAKE_MATCH_1}")
  endforeach()
  set(ending "#define INLAY_DETAIL_SOME_BODIES\n#define INLAY_IMPLEMENTATION\n#include <inlay/inlay.hpp>")
endif()

list(REMOVE_DUPLICATES units)
set(sources "")
foreach(unit IN LISTS units)
  set(includes "${inlay_lines_of_${unit}}${ending}")
  configure_file(unit.cpp.in ${unit}.cpp @ONLY)
  list(APPEND sources "${CMAKE_CURRENT_BINARY_DIR}/${unit}.cpp")
endforeach()

if(MSVC)
  # Its run-time checks, which a debug build has by default, cannot be combined with /O2.
  set(unoptimized "[-/](RTC[1csu]+|Od|Ob0)")
  set(variables CMAKE_CXX_FLAGS)
  foreach(configuration IN LISTS CMAKE_BUILD_TYPE CMAKE_CONFIGURATION_TYPES)
    string(TOUPPER "CMAKE_CXX_FLAGS_${configuration}" variable)
    list(APPEND variables ${variable})
  endforeach()
  foreach(variable IN LISTS variables)
    string(REGEX REPLACE " ${unoptimized}" "" ${variable} " ${${variable}}")
  endforeach()
  get_directory_property(options COMPILE_OPTIONS)
  string(REGEX REPLACE "(^|[;:])${unoptimized}" "\\1" options "${options}")
  set_directory_properties(PROPERTIES COMPILE_OPTIONS "${options}")
  set(CMAKE_MSVC_RUNTIME_CHECKS "")
  set(optimized "/O2")
elseif(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND NOT WIN32)
  # Without the second flag, g++ inlines little in position-independent code.
  set(optimized "-O2 -fno-semantic-interposition")
else()
  set(optimized "-O2")
endif()

add_library(inlay_compiled STATIC EXCLUDE_FROM_ALL ${sources})
target_include_directories(inlay_compiled SYSTEM PUBLIC "${inlay_headers}")
target_compile_features(inlay_compiled PUBLIC cxx_std_20)
target_compile_definitions(inlay_compiled PUBLIC INLAY_SEPARATE_COMPILATION)
# It comes after the host's flags, and so wins. SHELL: keeps CMake from dropping it as a repeat.
target_compile_options(inlay_compiled PRIVATE "SHELL:${optimized}")
set_target_properties(inlay_compiled PROPERTIES
  POSITION_INDEPENDENT_CODE ON
  UNITY_BUILD OFF
  AUTOMOC OFF
  CXX_CLANG_TIDY "")

# Imported and no alias, so that a host can export a library of its own that links it.
add_library(inlay::compiled INTERFACE IMPORTED GLOBAL)
set_target_properties(inlay::compiled PROPERTIES INTERFACE_LINK_LIBRARIES inlay_compiled)
