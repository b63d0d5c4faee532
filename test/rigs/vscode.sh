#!/usr/bin/env bash
# usage: vscode.sh --install     fetches code-server, which is VS Code for a browser, with micromamba
#        vscode.sh               prints its folder, or fails if it hasn't been fetched
set -euo pipefail
release=4.114.0
home=${XDG_CACHE_HOME:-$HOME/.cache}/hgkit/code-server-$release
if [[ ! -e $home/installed ]]; then
  [[ ${1:-} == --install ]]
  rm -rf "$home"
  micromamba create --quiet --yes --prefix "$home" --override-channels --channel conda-forge "code-server=$release" >&2
  touch "$home/installed"
fi
echo "$home"
