#!/usr/bin/env bash
# usage: wine.sh --install         fetches Windows Node with micromamba, and prepares Wine for it
#        wine.sh --installed       succeeds if that has been done
#        wine.sh OUTPUT ARGS...    runs Windows Node, and then ends whatever is left in Wine
#
# Windows Node can't use a Unix pipe as a standard stream, so both of its outputs go to a file.
set -euo pipefail
release=20.20.0
home=${XDG_CACHE_HOME:-$HOME/.cache}/hgkit/windows-node-$release
export WINEPREFIX=$home/prefix WINEDEBUG=-all LC_ALL=C.UTF-8 DISPLAY=
export WINEDLLOVERRIDES='mscoree=;mshtml=;winemenubuilder.exe='

case $1 in
--installed)
  command -v wine >/dev/null && [[ -e $home/installed ]]
  ;;
--install)
  "$0" --installed && exit
  rm -rf "$home"
  micromamba create --quiet --yes --prefix "$home" --platform win-64 --no-deps \
    --override-channels --channel conda-forge "nodejs=$release"
  wine winecfg -v win10 # Node refuses the Windows 7 that Wine claims at first.
  wineserver --wait
  touch "$home/installed"
  ;;
*)
  # Windows Node doesn't see pnpm's symlinks as such, and so misses what lies beside their targets.
  NODE_PATH=Z:$(realpath "$(dirname "$0")/../../node_modules/.pnpm/node_modules")
  export NODE_PATH
  trap 'wineserver --kill || true' EXIT
  timeout 800 wine "$home/node.exe" "${@:2}" >"$1" 2>&1 </dev/null
  ;;
esac
