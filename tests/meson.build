# Every test program ends with a line "N passed, N failed", which tests/run adds up.

check_output = files('support/check_output.py')
unoptimized = ['optimization=0']
patience = 900  # seconds; only a hang comes near it
python_test = {
  'env': {'PYTHONPATH': meson.current_source_dir() / 'support'},
  'timeout': patience,
}

# Script cases ------------------------------------------------------------------------------------

runner_main = files('runner/main.cpp')
runner_cases = files('runner/cases.cpp')
case_format = static_library('case_format', runner_cases, override_options: unoptimized)
runner = executable(
  'run_scripts',
  runner_main,
  link_with: case_format,
  dependencies: engine_dep,
  override_options: unoptimized,
)
alias_target('scripts', runner)
test('scripts', runner, workdir: meson.project_source_root(), timeout: patience, priority: 1)

# Unit tests --------------------------------------------------------------------------------------

list_units = 'import glob, os, sys; os.chdir(sys.argv[1]); print(*sorted(glob.glob("unit/*.cpp")))'
unit_files = run_command(python, '-c', list_units, meson.current_source_dir(), check: true)
unit_files = unit_files.stdout().split()
catch2 = dependency('catch2', version: '<3')
unit_deps = [engine_dep, catch2, dependency('threads'), declare_dependency(link_with: case_format)]
catch_main = static_library(
  'catch_main',
  'support/catch_main.cpp',
  dependencies: catch2,
  override_options: unoptimized,
)
unit_options = {'cpp_pch': 'support/pch/unit.hpp', 'dependencies': unit_deps, 'pic': false}
# Joined, the files share their templates and compile in half the time.
joined = get_option('unity') == 'off' ? ['unity=on', 'unity_size=14'] : []
unit_cases = static_library(
  'unit_cases',
  unit_files,
  override_options: unoptimized + joined,
  kwargs: unit_options,
)
unit = executable('unit_tests', link_whole: [catch_main, unit_cases], dependencies: unit_deps)
alias_target('unit', unit)
test(
  'unit',
  unit,
  args: get_option('stress_collector') ? ['~[slow]~[.]'] : [],
  workdir: meson.project_source_root(),
  timeout: patience,
)

# A program for each file too, so that working on one does not compile the others.
unit_parts = static_library(
  'unit_parts',
  unit_files,
  override_options: unoptimized + ['unity=off'],
  build_by_default: false,
  kwargs: unit_options,
)
foreach file : unit_files
  executable(
    'unit_' + fs.stem(file),
    objects: unit_parts.extract_objects(file),
    link_whole: catch_main,
    dependencies: unit_deps,
    build_by_default: false,
  )
endforeach

# The command, the examples and the manual --------------------------------------------------------

test(
  'command',
  python,
  args: [files('command/usage.py'), command, meson.project_version()],
  kwargs: python_test,
)
plain_command = executable(
  'inlay_without_libedit',
  line_input,
  link_whole: command_parts,
  dependencies: engine_dep,
)
repl_test = files('command/repl.py')
test('repl with plain input', python, args: [repl_test, plain_command], kwargs: python_test)
if libedit.found()
  test('repl with libedit', python, args: [repl_test, command, 'libedit'], kwargs: python_test)
endif
foreach name : ['r4rs', 'scale']
  test(name, python, args: [files(f'command/@name@.py'), command], suite: name, kwargs: python_test)
endforeach
json_texts = files('python/json_texts.py')
test('python json', python, args: [json_texts, command], suite: 'python', kwargs: python_test)
check_game = files('command/game.py')
test('game', python, args: [check_game, game], suite: 'game', kwargs: python_test)
programs = [runner, unit, command, plain_command, game]
regexps = files('python/regexps.py')
test('python re', python, args: [regexps, command], suite: 'python', kwargs: python_test)
foreach example : examples
  program = example['program']
  programs += program
  test(program.name(), python, args: [check_output, program, example['sources']], kwargs: python_test)
endforeach
formatting = files('python/formatting.py')
test('python formatting', python, args: [formatting, command], suite: 'python', kwargs: python_test)
test('manual', python, args: files('support/check_excerpts.py'), kwargs: python_test)

subdir('packaging')
subdir('embedding')
subdir('fuzz')
subdir('guile')

alias_target('programs', programs)
