#!/usr/bin/env bash
# Prints the path of the newer Mercurial that CI tests with, and installs it if need be.
# Needs micromamba. conda-forge's build has the Rust parts.
set -euo pipefail
packages=(mercurial=7.1.2 python=3.14)
home=${XDG_CACHE_HOME:-$HOME/.cache}/hgkit/runtimes/${packages[0]/=/-}
# Its scripts name their own folder, so it can't be made elsewhere and moved.
if [[ ! -e $home/installed ]]; then
  rm -rf "$home"
  micromamba create --quiet --yes --prefix "$home" --override-channels --channel conda-forge "${packages[@]}" >&2
  touch "$home/installed"
fi
echo "$home/bin/hg"
