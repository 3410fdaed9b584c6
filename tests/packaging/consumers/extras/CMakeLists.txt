# Added to the tutorial's project, whose engine these share: a shared library that uses the
# console, and a program that uses the fixtures.
add_library(completion SHARED completion.cpp)
target_link_libraries(completion PRIVATE inlay::compiled)

add_executable(opt_in opt_in.cpp)
target_link_libraries(opt_in PRIVATE completion inlay::compiled ${CATCH_MAIN})
