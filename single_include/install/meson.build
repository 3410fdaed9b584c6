# What `meson install` gives a host: the headers, and the files by which its build finds them.
# Nothing here depends on the processor, so those go in the data folder.

install_subdir('../../include/inlay', install_dir: get_option('includedir'))

# For a host that compiles the engine itself, with flags of its own.
installed_units = []
foreach unit : unit_lines.keys()
  installed_units += '${prefix}' / units_folder / unit
endforeach

pkgconfig = import('pkgconfig')
pkgconfig_folder = get_option('datadir') / 'pkgconfig'
pkgconfig.generate(
  name: 'inlay',
  description: 'A header-only Scheme to embed in C++20 programs',
  unescaped_variables: {'engine_sources': ' '.join(installed_units)},
  install_dir: pkgconfig_folder,
)

cmake_folder = get_option('datadir') / 'cmake/inlay'
install_data(
  '../compiled/CMakeLists.txt',
  '../compiled/unit.cpp.in',
  install_dir: cmake_folder / 'compiled',
)
foreach name : ['inlay-config.cmake', 'inlay-config-version.cmake']
  configure_file(
    input: name + '.in',
    output: name,
    configuration: {
      'version': meson.project_version(),
      'major': version[0],
      'cmake_folder': get_option('prefix') / cmake_folder,
      'include_folder': get_option('prefix') / get_option('includedir'),
    },
    format: 'cmake@',
    install_dir: cmake_folder,
  )
endforeach
