/**
 * A user's desk: what real people have around hg. There is an editor and a merge tool that need a
 * terminal, aliases, colour, hooks, an hgrc in Windows-1252, a version manager's shim, and chg.
 * Every folder has a space in its name.
 */
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
// That takes its copy of the environment, which must be from before the desk.
import { REAL_HG } from "./hg.ts";
import { describeNeeding, succeeds } from "./needs.ts";
import { ENV, HGKIT } from "./processes.ts";

export const USER = "Zoé Müller <zoe@example.com>";

const HGRC = `[ui]
username = ${USER}
editor = vim
merge = vimdiff
color = always
formatted = true
paginate = false
[merge-tools]
vimdiff.executable = vim
vimdiff.args = -d $local $other $base
vimdiff.premerge = false
[alias]
identify = identify --debug
cat = cat --rev null
save = commit --addremove
[hooks]
pre-commit.desk = case $HG_ARGS in *hgkit_*) echo "strange arguments: $HG_ARGS" >&2; exit 1 ;; esac
pretxncommit.desk = $HG log -R . -r $HG_NODE -T x >/dev/null && hg root -R . >/dev/null
[chgserver]
idletimeout = 5
`;

/** As pyenv does: it runs the first other hg on PATH, and puts that one's folder first. */
const SHIM = `#!/bin/bash
((++SHIM_DEPTH < 20)) || { echo "the shim goes round in circles" >&2; exit 1; }
export SHIM_DEPTH
hg=$(type -ap hg | grep -vxF "$0" | head -n 1)
[[ $hg == */hgkit-*/hg ]] || PATH=\${hg%/*}:$PATH
exec "$hg" "$@"
`;

const hasTools = succeeds("bash", "-c", "hash hg chg vim");

export const describeAtDesk = (name, suite) =>
  describeNeeding("Mercurial, chg and vim", hasTools, name, suite);

/** Moves every process that the calling file's tests start to the desk. */
export function sitAtDesk() {
  Object.assign(ENV, deskVariables());
}

/** Sets up a desk, for as long as the calling suite runs. */
export function deskVariables() {
  const desk = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "hgkit desk ")));
  afterAll(() => fs.rmSync(desk, { recursive: true, force: true }));
  const [bin, temp] = ["my bin", "my temp"].map((name) => join(desk, name));
  for (const folder of [bin, temp]) fs.mkdirSync(folder);
  const writeScript = (name, text) => fs.writeFileSync(join(bin, name), text, { mode: 0o755 });
  writeScript("hg", SHIM);
  writeScript("hgkit", `#!/bin/sh\nexec '${process.execPath}' '${HGKIT}' "$@"\n`);
  fs.writeFileSync(join(desk, "hgrc"), HGRC, "latin1");
  return {
    HGRCPATH: join(desk, "hgrc"),
    HGUSER: undefined,
    HGENCODING: "cp1252",
    HGPLAINEXCEPT: "alias,color",
    PATH: `${bin}:${ENV.PATH}`,
    TMPDIR: temp,
    TERM: "xterm",
    // chg can't start its server through a shim that changes PATH.
    CHGHG: REAL_HG,
    CHGSOCKNAME: join(desk, "chg"),
  };
}
