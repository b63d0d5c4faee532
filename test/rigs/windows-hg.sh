#!/usr/bin/env bash
# usage: windows-hg.sh --install     builds a Mercurial for Windows, with micromamba and mingw
#        windows-hg.sh               prints its folder, or fails if it hasn't been built
#
# It is the Python files of CI's newer hg, without the compiled parts, on the Python that Mercurial's
# own installer has.
set -euo pipefail
home=${XDG_CACHE_HOME:-$HOME/.cache}/hgkit/windows-hg-7.1.2
if [[ -e $home/installed ]]; then echo "$home" && exit; fi
[[ ${1:-} == --install ]]

linux_hg=$("$(dirname "$0")/mercurial.sh")
site=$home/Lib/site-packages
rm -rf "$home"
micromamba create --quiet --yes --prefix "$home" --platform win-64 \
  --override-channels --channel conda-forge python=3.9 >&2
rm -rf "${home:?}/lib" # To Wine, this is the same name as Lib.
cp -r "${linux_hg%/bin/hg}"/lib/python3.14/site-packages/{mercurial,hgext,hgdemandimport} "$site"
find "$site" \( -name '*.so' -o -name __pycache__ \) -prune -exec rm -r {} +
echo 'modulepolicy = b"py"' >"$site/mercurial/__modulepolicy__.py"

cat >"$site/start_hg.py" <<'PYTHON'
import errno, os, sys
import hgdemandimport

def no_symlink(*_, **__):
    raise OSError(errno.EPERM, "an ordinary user may not make symlinks")

os.symlink = no_symlink  # Wine 8 would claim success, and make none.
sys.path.pop(0)
sys.argv[0] = sys.executable
hgdemandimport.enable()
from mercurial import dispatch
dispatch.run()
PYTHON
# As in the real hg.exe, Python runs in this very process.
cat >"$home/hg.c" <<'C'
#include <stddef.h>
int Py_Main(int count, wchar_t **words);

int wmain(int count, wchar_t **given) {
  wchar_t *words[count + 2];
  words[0] = given[0];
  words[1] = L"-mstart_hg";
  for (int place = 1; place <= count; place++) words[place + 1] = given[place];
  return Py_Main(count + 1, words);
}
C
x86_64-w64-mingw32-gcc -municode "$home/hg.c" "$home/python39.dll" -o "$home/hg.exe"
touch "$home/installed"
echo "$home"
