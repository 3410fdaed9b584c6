subdir('game')

# The tests check that each of these prints what its "// prints" comments say.
examples = []
foreach name, sources : {'hello': files('hello.cpp')}
  examples += {'sources': sources, 'program': executable(name, sources, dependencies: engine_dep)}
endforeach
