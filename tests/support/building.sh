# shellcheck shell=bash

need_test_packages() {
  need g++:c++ meson:meson ninja-build:ninja pkg-config:pkg-config python3:python3 \
    time:/usr/bin/time git:git cmake:cmake make:make guile-3.0:guile-3.0 \
    libedit-dev:/usr/include/histedit.h libglm-dev:/usr/include/glm/vec3.hpp \
    catch2:/usr/include/catch2/catch.hpp scm:/usr/share/doc/scm/examples/r4rstest.scm
}

# configure FOLDER COMPILER [MESON OPTION...]
# Makes a build folder tuned for a quick edit and test, or brings its list of test files up to date.
configure() {
  local folder=$1 compiler=$2 linker=""
  if [[ -f $folder/build.ninja ]]; then
    if [[ $(test_files) != "$(cat "$folder/test_files" 2>/dev/null)" ]]; then
      meson setup --reconfigure "$folder"
    fi
  else
    # The settings let ccache serve precompiled headers, which are good only in their own checkout.
    if command -v ccache >/dev/null; then
      compiler="env CCACHE_SLOPPINESS=pch_defines,time_macros CCACHE_NAMESPACE=${PWD// /_} ccache $compiler"
    fi
    if command -v ld.gold >/dev/null; then linker=gold; fi
    if command -v ld.lld >/dev/null; then linker=lld; fi
    env CXX="$compiler" ${linker:+"CXX_LD=$linker"} \
      meson setup "$folder" -Dtests=enabled -Doptimization=1 -Dwerror=true "${@:3}"
  fi
  test_files >"$folder/test_files"
}

test_files() { echo tests/unit/*.cpp; }

# build FOLDER TARGET...
build() { ninja -C "$1" -j "${JOBS:-$(getconf _NPROCESSORS_ONLN)}" "${@:2}"; }

# build_and_test FOLDER TARGET [MESON TEST OPTION...]
build_and_test() {
  local log=$1/meson-logs/testlog.json
  rm -f "$log"
  if ! build "$1" "$2"; then
    echo "0 passed, 1 failed"
    return 1
  fi
  meson test -C "$1" --no-rebuild --print-errorlogs "${@:3}" || true
  python3 tests/support/tally.py "$log"
}
