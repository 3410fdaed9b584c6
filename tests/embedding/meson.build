# The tests of the public API that need a program or a compiler run of their own.

test(
  'compile errors',
  python,
  args: [files('compile_errors.py'), meson.get_compiler('cpp').cmd_array()],
  suite: 'packaging',
  kwargs: python_test,
)

foreach topic, file : {'embedding': 'manual.cpp', 'games': 'games.cpp', 'host data': 'host_data.cpp'}
  guide = executable(fs.stem(file), file, dependencies: engine_dep, override_options: unoptimized)
  programs += guide
  test(f'@topic@ guide', python, args: [check_output, guide, files(file)], kwargs: python_test)
endforeach

test('reference', python, args: files('reference.py'), kwargs: python_test)
test('links in the manual', python, args: files('links.py'), kwargs: python_test)

# It changes how Catch2 prints inlay's types, which must be the same throughout a program.
fixtures = executable(
  'fixtures',
  'fixtures.cpp',
  link_whole: catch_main,
  dependencies: unit_deps,
  override_options: unoptimized,
)
programs += fixtures
test('fixtures', fixtures, args: get_option('stress_collector') ? ['~[slow]~[.]'] : [], timeout: patience)
test('failure reports', python, args: [files('failure_reports.py'), fixtures], kwargs: python_test)

no_exceptions = executable(
  'no_exceptions',
  'no_exceptions.cpp',
  objects: portable_runner.extract_objects(portable_engine),
  dependencies: separate_dep,
  override_options: unoptimized + ['cpp_eh=none', 'cpp_rtti=false'],
)
test('the API without exceptions or RTTI', no_exceptions, suite: 'packaging')

no_filesystem = executable(
  'no_filesystem',
  'no_filesystem.cpp',
  dependencies: inlay_dep,
  override_options: unoptimized,
)
test('the API without a file system', no_filesystem, suite: 'packaging')

# The library is header-only, so each side has its own copy of the engine.
if host_machine.system() != 'windows'
  plugin = shared_library(
    'plugin',
    'plugin.cpp',
    dependencies: inlay_dep,
    gnu_symbol_visibility: 'hidden',
    override_options: unoptimized,
  )
  plugin_host = executable(
    'plugin_host',
    'plugin_host.cpp',
    dependencies: engine_dep,
    link_with: plugin,
    gnu_symbol_visibility: 'hidden',
    override_options: unoptimized,
  )
  test('classes in a shared library', plugin_host, suite: 'packaging')
endif
