# Gives `engine_units`, the source files of the compiled engine, from the lists of bodies. A unit is
# up to ten files of one folder, as in CMakeLists.txt beside this file: small enough that an edit
# recompiles little, and few enough that the headers are not read too often.

lists = ['inlay/detail/engine.inl', 'inlay/detail/convert/bodies.inl', 'inlay/detail/bodies.inl']
unit_lines = {}
folder_sizes = {}
foreach list : lists
  foreach line : fs.read('../../include' / list).split('\n')
    body = line.startswith('#include "') ? line.split('"')[1] : ''
    if body.endswith('.inl') and body not in lists
      folder = fs.name(fs.parent(body))
      size = folder_sizes.get(folder, 0)
      folder_sizes += {folder: size + 1}
      unit = '@0@_@1@.cpp'.format(folder, size / 10)
      first = folder == 'host' ? ['#include <inlay/interpreter.hpp>'] : []
      unit_lines += {unit: unit_lines.get(unit, first) + [f'#include <@body@>']}
    endif
  endforeach
endforeach

units_folder = get_option('datadir') / 'inlay/engine'
engine_units = []
foreach unit, lines : unit_lines
  engine_units += configure_file(
    input: 'unit.cpp.in',
    output: unit,
    configuration: {'includes': '\n'.join(lines)},
    install: not meson.is_subproject(),
    install_dir: units_folder,
  )
endforeach
