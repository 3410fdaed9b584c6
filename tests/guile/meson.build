# Comparisons with GNU Guile. Each script takes the path of the command, and fails on a difference.
guile = find_program('guile-3.0', required: false)
foreach name : guile.found() ? ['expressions', 'strings', 'matching'] : []
  script = files(f'@name@.py')
  test(f'guile @name@', python, args: [script, command], suite: 'guile', kwargs: python_test)
endforeach
