# These compile the whole engine as hosts do, which is slow, so each covers several variants.

portable_engine = files('engine.cpp')
portable_runner = executable(
  'run_scripts_portable',
  [runner_main, runner_cases, portable_engine, single_header],
  cpp_args: ['-DINLAY_SEPARATE_COMPILATION', '-DINLAY_SWITCH_DISPATCH'],
  override_options: ['optimization=2', 'cpp_eh=none', 'cpp_rtti=false', 'unity=off'],
)
test(
  'scripts on the single header, with switch dispatch and no exceptions or RTTI',
  portable_runner,
  suite: 'packaging',
  workdir: meson.project_source_root(),
  timeout: patience,
)

two_units_sources = files('two_units/main.cpp', 'two_units/second.cpp')
two_units = executable(
  'two_units',
  two_units_sources,
  dependencies: inlay_dep,
  override_options: unoptimized + ['unity=off'],
)
test(
  'two translation units link in header-only mode',
  python,
  args: [check_output, two_units, two_units_sources],
  suite: 'packaging',
  kwargs: python_test,
)

compiler = meson.get_compiler('cpp').cmd_array()
test('headers', python, args: [files('headers.py'), compiler], suite: 'packaging', kwargs: python_test)
test(
  'routes',
  python,
  args: [
    files('routes.py'),
    meson.project_build_root(),
    meson.project_version(),
    engine,
    catch_main,
    compiler,
  ],
  depends: command,
  priority: 2,
  suite: 'packaging',
  kwargs: python_test,
)

# The examples as a user would copy them: on the single header, with one engine object among them.
single_options = {
  'cpp_args': '-DINLAY_SEPARATE_COMPILATION',
  'override_options': unoptimized + ['unity=off'],
}
single_engine = static_library(
  'single_engine',
  [portable_engine, single_header],
  pic: false,
  kwargs: single_options,
)
foreach example : examples + [{'sources': game_sources, 'program': game}]
  name = example['program'].name()
  program = executable(
    name + '_single',
    [example['sources'], single_header],
    link_with: single_engine,
    dependencies: catch2,
    kwargs: single_options,
  )
  test(
    name + ' on the single header',
    python,
    args: name == 'game' ? [check_game, program] : [check_output, program, example['sources']],
    suite: 'packaging',
    kwargs: python_test,
  )
endforeach
