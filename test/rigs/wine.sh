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

has_crashed() { grep -qs "^wineserver crashed" "$output"; }

# Without their server, Wine's processes would wait for ever. Ours are those that have this variable.
end_orphans() {
  grep -lsz "^HGKIT_WINE_RUN=$$\$" /proc/[0-9]*/environ | cut -d/ -f3 | xargs -r kill -KILL || true
}

run_node() {
  : >"$output"
  HGKIT_WINE_RUN=$$ timeout 800 wine "$home/node.exe" "$@" >"$output" 2>&1 </dev/null &
  while kill -0 $! 2>/dev/null; do
    if has_crashed; then end_orphans; fi
    sleep 0.2
  done
  wait $!
}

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
  output=$(realpath "$1") spare=$(mktemp -d)
  trap 'wineserver --kill || true; rm -r "$spare"' EXIT
  cp -a . "$spare"
  run_node "${@:2}" && exit
  # Wine 8's own server crashes about once in several hundred commands. Nothing else gets a second try.
  has_crashed
  end_orphans
  cd "$spare"
  run_node "${@:2}"
  ;;
esac
