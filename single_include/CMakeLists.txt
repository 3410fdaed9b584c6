# For FetchContent with SOURCE_SUBDIR single_include, or add_subdirectory.
# Link to inlay::compiled, or to inlay::inlay for the headers alone.
cmake_minimum_required(VERSION 3.14)

file(STRINGS inlay/inlay.hpp version REGEX "^#define INLAY_VERSION_(MAJOR|MINOR|PATCH) ")
list(TRANSFORM version REPLACE "^.* " "")
list(JOIN version . version)
project(inlay VERSION ${version} LANGUAGES CXX)

add_library(inlay INTERFACE)
add_library(inlay::inlay ALIAS inlay)
target_include_directories(inlay SYSTEM INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}")
target_compile_features(inlay INTERFACE cxx_std_20)

# The engine builds soonest from the separate headers, which a lone copy of this folder lacks.
get_filename_component(checkout "${CMAKE_CURRENT_SOURCE_DIR}" DIRECTORY)
if(EXISTS "${checkout}/meson.build" AND EXISTS "${checkout}/include/inlay/detail/bodies.inl")
  set(inlay_headers "${checkout}/include")
else()
  set(inlay_headers "${CMAKE_CURRENT_SOURCE_DIR}")
endif()
if(NOT TARGET inlay::compiled)
  add_subdirectory(compiled)
endif()
