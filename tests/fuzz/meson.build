# With -Dlibfuzzer=true the targets are libFuzzer's (see `run` here). Otherwise each is a test, of so
# many seeded inputs.
seeded_runs = {'reader': 20000, 'numbers': 20000, 'programs': 1000, 'optimizer': 3000}
seeded_runs += {'json': 1500}
seeded = static_library('seeded', 'seeded.cpp', dependencies: separate_dep, override_options: unoptimized)
seeded_runs += {'regexps': 500}
foreach name, runs : seeded_runs
  target = executable(
    'fuzz_' + name,
    name + '.cpp',
    link_whole: get_option('libfuzzer') ? [] : seeded,
    link_args: get_option('libfuzzer') ? '-fsanitize=fuzzer' : [],
    dependencies: engine_dep,
    override_options: unoptimized,
  )
  programs += target
  share = get_option('stress_collector') ? 100 : 1
  test('fuzz_' + name, target, args: (runs / share).to_string(), suite: 'fuzz', timeout: patience)
endforeach

failing = executable(
  'failing_allocations',
  'failing_allocations.cpp',
  dependencies: engine_dep,
  override_options: unoptimized,
)
programs += failing
stride = get_option('stress_collector') ? '13' : '1'
test('failing_allocations', failing, args: stride, suite: 'fuzz', timeout: patience)
