game_sources = files('main.cpp')
game = executable('game', game_sources, dependencies: engine_dep, override_options: ['optimization=0'])
