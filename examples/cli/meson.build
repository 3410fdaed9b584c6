command = executable(
  'inlay',
  ['arguments.cpp', 'main.cpp', 'session.cpp'],
  dependencies: engine_dep,
  install: true,
)
alias_target('command', command)
