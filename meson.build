project(
  'inlay',
  'cpp',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>=1.0.0',
  default_options: ['cpp_std=c++20', 'warning_level=3', 'optimization=2', 'debug=false'],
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

if not meson.is_subproject()
  subdir('single_include/install')
endif

build_tests = get_option('tests').disable_auto_if(meson.is_subproject()).allowed()
build_examples = get_option('examples').disable_auto_if(meson.is_subproject()).allowed() or build_tests
build_command = get_option('command').disable_auto_if(meson.is_subproject()).allowed()
if not (build_examples or build_command)
  subdir_done()
endif

add_project_arguments(
  meson.get_compiler('cpp').get_supported_arguments('-Wshadow', '-Wconversion'),
  language: 'cpp',
)
if get_option('stress_collector')
  add_project_arguments('-DINLAY_STRESS_COLLECTOR', language: 'cpp')
endif

# The project's own programs share one compiled engine, in units of a few neighbouring files from
# the lists: small enough that an edit recompiles little, and few enough that a header edit is cheap.
unit_lines = {}
folder_sizes = {}
body_lists = ''
foreach list : ['engine.inl', 'convert/bodies.inl', 'bodies.inl']
  body_lists += fs.read('include/inlay/detail' / list)
endforeach
foreach line : body_lists.split('\n')
  if line.endswith('.inl"') and not line.endswith('convert/bodies.inl"') and not line.endswith('/engine.inl"')
    folder = fs.name(fs.parent(line.split('"')[1]))
    size = folder_sizes.get(folder, 0)
    folder_sizes += {folder: size + 1}
    unit = '@0@_@1@.cpp'.format(folder, size / 10)
    first = folder == 'host' ? ['#include "inlay/inlay.hpp"'] : []
    unit_lines += {unit: unit_lines.get(unit, first) + [line]}
  endif
endforeach
engine_units = []
foreach unit, lines : unit_lines
  engine_units += configure_file(
    input: 'tests/support/engine_unit.cpp.in',
    output: unit,
    configuration: {'includes': '\n'.join(lines)},
  )
endforeach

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

# libstdc++ silences these false alarms with pragmas, which g++ forgets in a precompiled header.
# The packaging tests compile the engine with them on.
forgotten = ['-Wno-array-bounds', '-Wno-stringop-overflow', '-Wno-stringop-overread']
engine = static_library(
  'engine',
  engine_units,
  cpp_args: meson.get_compiler('cpp').get_id() == 'gcc' ? forgotten : [],
  cpp_pch: 'tests/support/pch/standard.hpp',
  dependencies: separate_dep,
  pic: false,
)
engine_dep = declare_dependency(link_with: engine, dependencies: separate_dep)
alias_target('engine', engine)

subdir('examples/cli')
if build_examples
  subdir('examples')
endif
if build_tests
  subdir('tests')
endif
