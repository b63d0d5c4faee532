#!/usr/bin/env bash
# Lints and type-checks the Python files that mypy.ini lists, and loads them in Python 3.6, the oldest
# that Mercurial 6.3 runs on. Needs micromamba. With --format, it formats them first.
set -euo pipefail
cd "$(dirname "$0")/../.."
export PYTHONDONTWRITEBYTECODE=1 RUFF_NO_CACHE=true

# Prints the folder of those packages' programs.
installed() {
  local home=${XDG_CACHE_HOME:-$HOME/.cache}/hgkit/runtimes/${1/=/-}
  if [[ ! -e $home/installed ]]; then
    rm -rf "$home"
    micromamba create --quiet --yes --prefix "$home" --override-channels --channel conda-forge "$@" >&2 || exit
    touch "$home/installed"
  fi
  echo "$home/bin"
}
tools=$(installed mypy=2.3.0 ruff=0.16.9)
oldest=$(installed python=3.6)
mapfile -t paths < <(grep -o -E '(packages|bench)/[^,]*' mypy.ini)

if [[ ${1:-} == --format ]]; then "$tools/ruff" format "${paths[@]}"; fi
"$tools/ruff" format --check "${paths[@]}"
"$tools/ruff" check "${paths[@]}"
"$tools/mypy"
"$oldest/python" - "${paths[@]}" <<'PYTHON'
import importlib, os, sys, unittest.mock
# Only the loading is tried here. What the files do with hg is tested with a real one.
hg = sys.modules["mercurial"] = sys.modules["mercurial.utils"] = unittest.mock.Mock(__file__="hg")
hg.commandserver.channeledinput = hg.commandserver.channeledoutput = hg.commandserver.channeledmessage = object
sys.modules["extension.companion"] = sys.modules["hglib"] = unittest.mock.Mock()
for path in sys.argv[1:]:
    sys.path.insert(0, os.path.dirname(path))
    importlib.import_module(os.path.splitext(os.path.basename(path))[0])
PYTHON
