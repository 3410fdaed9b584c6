# shellcheck shell=bash

# need PACKAGE:PROOF...
# Installs each Debian package whose proof, a command or an absolute path, is not on this machine.
need() {
  local item proof missing=() as_root=()
  for item in "$@"; do
    proof=${item#*:}
    [[ -e $proof && $proof == /* ]] || command -v "$proof" >/dev/null || missing+=("${item%%:*}")
  done
  ((${#missing[@]})) || return 0

  ((EUID == 0)) || as_root=(sudo)
  if ! command -v apt-get >/dev/null || ! command -v "${as_root[0]:-apt-get}" >/dev/null; then
    echo "Please install these (the names are Debian's): ${missing[*]}" >&2
    return 1
  fi
  echo "Installing with apt-get: ${missing[*]}"
  "${as_root[@]}" apt-get update -qq
  # Slim images leave out /usr/share/doc, where scm keeps the R4RS test.
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --reinstall \
    --no-install-recommends -o 'Dpkg::Options::=--path-include=/usr/share/doc/scm/*' \
    "${missing[@]}" >/dev/null
}

need_sanitizers() {
  need clang:clang++
  need "libclang-rt-dev:$(clang++ -print-resource-dir)/include/sanitizer/asan_interface.h"
}
