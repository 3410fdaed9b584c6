cmake_minimum_required(VERSION 3.14)
project(host CXX)

find_package(inlay ${INLAY_WANTED} REQUIRED)

add_executable(host main.cpp)
target_link_libraries(host PRIVATE inlay::inlay)

add_executable(quick_host EXCLUDE_FROM_ALL main.cpp)
target_link_libraries(quick_host PRIVATE inlay::compiled)
