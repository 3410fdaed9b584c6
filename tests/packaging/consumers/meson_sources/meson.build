project('host', 'cpp', default_options: ['cpp_std=c++20'])

executable('host', 'main.cpp', dependencies: dependency('inlay'))

inlay = declare_dependency(
  dependencies: dependency('inlay'),
  compile_args: '-DINLAY_SEPARATE_COMPILATION',
)
sources = dependency('inlay').get_variable('engine_sources').split()
engine = static_library(
  'engine',
  sources,
  dependencies: inlay,
  cpp_args: '-O2',
  build_by_default: false,
)
executable('quick_host', 'main.cpp', dependencies: inlay, link_with: engine, build_by_default: false)
