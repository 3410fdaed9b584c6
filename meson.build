project(
  'inlay',
  'cpp',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>=1.0.0',
  # A subproject names no standard, so that the compiled engine gets the host's.
  default_options: ['warning_level=3', 'optimization=2', 'debug=false'] + (
    meson.is_subproject() ? [] : ['cpp_std=c++20']
  ),
)

fs = import('fs')

# project() cannot read a file, so its version is a copy that must agree with the header.
version = []
foreach line : fs.read('include/inlay/version.hpp').split('\n')
  if line.startswith('#define INLAY_VERSION_')
    version += line.split()[2]
  endif
endforeach
assert('.'.join(version) == meson.project_version(), 'the version differs from version.hpp')

# As a system folder, so that a host's own choice of warnings does not apply to it.
headers = include_directories('include', is_system: meson.is_subproject())
inlay_dep = declare_dependency(include_directories: headers, version: meson.project_version())
meson.override_dependency('inlay', inlay_dep)

subdir('single_include/compiled')
if not meson.is_subproject()
  subdir('single_include/install')
endif

build_tests = get_option('tests').disable_auto_if(meson.is_subproject()).allowed()
build_examples = get_option('examples').disable_auto_if(meson.is_subproject()).allowed() or build_tests
build_command = get_option('command').disable_auto_if(meson.is_subproject()).allowed()
build_programs = build_examples or build_command
install_engine = get_option('compiled').disable_auto_if(not build_programs).allowed()
install_engine = install_engine and not meson.is_subproject()
if not (build_programs or install_engine or meson.is_subproject())
  subdir_done()
endif

cpp = meson.get_compiler('cpp')
if build_programs
  add_project_arguments(cpp.get_supported_arguments('-Wshadow', '-Wconversion'), language: 'cpp')
endif
if get_option('stress_collector')
  add_project_arguments('-DINLAY_STRESS_COLLECTOR', language: 'cpp')
endif

headers_dep = inlay_dep
if build_tests
  python = find_program('python3')
  subdir('tests/packaging/inlay')
  if get_option('single_header')
    headers_dep = declare_dependency(sources: single_header, include_directories: 'tests/packaging')
    engine_units = files('tests/packaging/engine.cpp')
  endif
endif
separate_dep = declare_dependency(
  compile_args: '-DINLAY_SEPARATE_COMPILATION',
  dependencies: headers_dep,
)
own_deps = [separate_dep]
if meson.is_subproject() and cpp.get_define('__cpp_concepts') == ''
  # The host has not chosen C++20 for its whole build.
  own_deps += declare_dependency(
    compile_args: cpp.get_argument_syntax() == 'msvc' ? '/std:c++20' : '-std=c++20',
  )
endif

# The compiled engine, which hosts and the project's own programs link.
if build_tests
  # libstdc++ silences these false alarms with pragmas, which g++ forgets in a precompiled header.
  # The packaging tests compile the engine with them on.
  forgotten = ['-Wno-array-bounds', '-Wno-stringop-overflow', '-Wno-stringop-overread']
  engine_options = {
    'cpp_args': cpp.get_id() == 'gcc' ? forgotten : [],
    'cpp_pch': 'tests/support/pch/standard.hpp',
    'pic': false,
  }
else
  # The option alone would lose to an -O0 among the host's own arguments. Without the other flag,
  # g++ inlines little in position-independent code.
  optimized = cpp.get_argument_syntax() == 'msvc' ? ['/O2'] : ['-O2']
  if cpp.get_id() == 'gcc' and host_machine.system() != 'windows'
    optimized += '-fno-semantic-interposition'
  endif
  engine_options = {
    'cpp_args': optimized,
    'override_options': ['optimization=2', 'unity=off'],
    'pic': true,
  }
endif
engine = static_library(
  'inlay-compiled',
  engine_units,
  dependencies: own_deps,
  build_by_default: install_engine,
  install: install_engine,
  kwargs: engine_options,
)
compiled_dep = declare_dependency(
  link_with: engine,
  dependencies: separate_dep,
  version: meson.project_version(),
)
meson.override_dependency('inlay-compiled', compiled_dep)
if install_engine
  # Beside inlay.pc, so that one search path finds both.
  pkgconfig.generate(
    name: 'inlay-compiled',
    description: 'inlay with its engine compiled already',
    libraries: ['-L${libdir}', '-linlay-compiled'],
    extra_cflags: '-DINLAY_SEPARATE_COMPILATION',
    install_dir: pkgconfig_folder,
  )
endif
if not build_programs
  subdir_done()
endif

engine_dep = declare_dependency(link_with: engine, dependencies: own_deps)
alias_target('engine', engine)

subdir('examples/cli')
if build_examples
  subdir('examples')
endif
if build_tests
  subdir('tests')
endif
