project('host', 'cpp', default_options: ['cpp_std=c++20', 'warning_level=3', 'debug=false'])

executable('host', 'main.cpp', dependencies: dependency('inlay'))
