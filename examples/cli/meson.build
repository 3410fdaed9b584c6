# Only line_input.cpp knows of libedit, so the tests build the command both ways for one more file.
command_parts = static_library(
  'command_parts',
  [
    'arguments.cpp',
    'batch.cpp',
    'main.cpp',
    'repl.cpp',
    'session.cpp',
    'terminal.cpp',
  ],
  dependencies: engine_dep,
  pic: false,
)
line_input = files('line_input.cpp')
libedit = dependency('libedit', required: get_option('libedit'))
# Loading the shared C++ library would take a quarter of a small script's memory.
own_runtime = []
if get_option('b_sanitize') == 'none'
  own_runtime = meson.get_compiler('cpp').get_supported_link_arguments(
    '-static-libstdc++',
    '-static-libgcc',
    '-Wl,--gc-sections',
  )
endif
command = executable(
  'inlay',
  line_input,
  cpp_args: libedit.found() ? ['-DINLAY_WITH_LIBEDIT'] : [],
  link_args: own_runtime,
  link_whole: command_parts,
  dependencies: [engine_dep, libedit],
  install: true,
)
install_man('inlay.1')
alias_target('command', command)
