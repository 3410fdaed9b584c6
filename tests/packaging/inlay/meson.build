# A fresh single header, so that the tests do not wait on the one that is checked in.
single_header = custom_target(
  output: 'inlay.hpp',
  command: [python, files('prepare.py'), '@OUTDIR@'],
  build_always_stale: true,
  build_by_default: false,
)
