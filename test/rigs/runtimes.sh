#!/usr/bin/env bash
# usage: runtimes.sh --install    fetches other JavaScript runtimes; needs npm and micromamba
#        runtimes.sh NAME         prints the path of one, and fails if it is missing
set -euo pipefail
home=${XDG_CACHE_HOME:-$HOME/.cache}/hgkit/runtimes
# The source, the package, and the program in it. Bun's and Deno's npm packages are their makers'.
declare -A runtimes=(
  [node-20.5]='conda nodejs=20.5.1 bin/node'
  [node-22]='conda nodejs=22.22.3 bin/node'
  [node-24]='conda nodejs=24.16.0 bin/node'
  [node-26]='conda nodejs=26.10.0 bin/node'
  [bun]='npm @oven/bun-linux-x64@1.5.0 bin/bun'
  [deno]='npm @deno/linux-x64-glibc@2.9.6 deno'
)

if [[ $1 != --install ]]; then
  read -r _ package program <<<"${runtimes[$1]}"
  ls "$home/$package/$program"
  exit
fi
for name in "${!runtimes[@]}"; do
  read -r source package program <<<"${runtimes[$name]}"
  [[ -e $home/$package/$program ]] && continue
  draft=$home/$package.draft
  rm -rf "$draft"
  if [[ $source == conda ]]; then
    micromamba create --quiet --yes --prefix "$draft" --override-channels --channel conda-forge "$package"
  else
    mkdir -p "$draft"
    (cd "$draft" && tar -xzf "$(npm pack --silent "$package")" --strip-components=1 "package/$program")
    rm "$draft"/*.tgz
    chmod +x "$draft/$program"
  fi
  mv "$draft" "$home/$package"
done
