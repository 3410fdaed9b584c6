project('host', 'cpp', default_options: ['cpp_std=c++20', 'warning_level=3', 'debug=false'])

executable('host', 'main.cpp', dependencies: dependency('inlay'))

compiled = dependency('inlay-compiled', required: false)
if compiled.found()
  executable('quick_host', 'main.cpp', dependencies: compiled, build_by_default: false)
endif
