# Every test program ends with a line "N passed, N failed", which tests/run adds up.

python = find_program('python3')
list_files = [python, '-c', 'import glob, sys; print(*sorted(glob.glob(sys.argv[1], root_dir=sys.argv[2])))']
here = meson.current_source_dir()
unoptimized = ['optimization=0']

# Unit tests --------------------------------------------------------------------------------------

unit_files = run_command(list_files, 'unit/*.cpp', here, check: true).stdout().split()
unit_deps = [engine_dep, dependency('catch2', version: '<3'), dependency('threads')]
catch_main = static_library(
  'catch_main',
  'support/catch_main.cpp',
  dependencies: dependency('catch2'),
  override_options: unoptimized,
)
if unit_files.length() > 0
  unit_cases = static_library(
    'unit_cases',
    unit_files,
    cpp_pch: 'support/pch/unit.hpp',
    dependencies: unit_deps,
    override_options: unoptimized,
    pic: false,
  )
  unit = executable('unit_tests', link_whole: [catch_main, unit_cases], dependencies: unit_deps)
  alias_target('unit', unit)
  test('unit', unit, args: get_option('stress_collector') ? ['~[slow]'] : [], timeout: 600)

  # A program for each file too, so that working on one does not compile the others.
  foreach file : get_option('unity') == 'off' ? unit_files : []
    executable(
      'unit_' + fs.stem(file),
      objects: unit_cases.extract_objects(file),
      link_whole: catch_main,
      dependencies: unit_deps,
      build_by_default: false,
    )
  endforeach
endif
