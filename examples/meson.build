subdir('game')

# The tests check that each of these prints what its "// prints" comments say.
examples = []
foreach name, sources : {'hello': files('hello.cpp'), 'configuration': files('config/main.cpp')}
  examples += {'sources': sources, 'program': executable(name, sources, dependencies: engine_dep)}
endforeach

catch2 = dependency('catch2', version: '<3', required: build_tests)
if catch2.found()
  sources = files('fixtures/basket_test.cpp', 'fixtures/main.cpp')
  program = executable(
    'basket_test',
    sources,
    dependencies: [engine_dep, catch2],
    override_options: ['optimization=0', 'unity=off'],
  )
  examples += {'sources': sources, 'program': program}
endif
