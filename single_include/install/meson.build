# What `meson install` gives a host: the headers, and the files by which its build finds them.
# Nothing here depends on the processor, so those go in the data folder.

install_subdir('../../include/inlay', install_dir: get_option('includedir'))

import('pkgconfig').generate(
  name: 'inlay',
  description: 'A header-only Scheme to embed in C++20 programs',
  install_dir: get_option('datadir') / 'pkgconfig',
)

cmake_folder = get_option('datadir') / 'cmake/inlay'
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
