cmake_minimum_required(VERSION 3.18)
project(host CXX)

include(FetchContent)
FetchContent_Declare(inlay GIT_REPOSITORY ${INLAY_URL} GIT_TAG main SOURCE_SUBDIR single_include)
FetchContent_MakeAvailable(inlay)

add_executable(host main.cpp)
target_link_libraries(host PRIVATE inlay::inlay)

add_executable(quick_host EXCLUDE_FROM_ALL main.cpp)
target_link_libraries(quick_host PRIVATE inlay::compiled)
