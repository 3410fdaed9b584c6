command = executable('inlay', 'arguments.cpp', 'main.cpp', 'session.cpp', dependencies: engine_dep)
alias_target('command', command)
