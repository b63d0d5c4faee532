import { expect, test } from "vitest";
import { lockingHgCalls } from "../src/lock/hg-words.ts";

const ALIASES = { save: "commit -A", log: "log -G", sync: "!$HG pull && $HG log", loop: "loop" };
const callsIn = (words) => lockingHgCalls(words, (name) => ALIASES[name]);
const split = (line) => (Array.isArray(line) ? line : line.split(" "));

test.each([
  ["hg pull", "pull"],
  ["/usr/bin/chg -q --config a.b=c ci -m log", "ci"],
  ["hg --cwd=log -Rlog upd", "upd"],
  ["env A=1 nice -n 5 hg save", "save"],
  ["sudo -u hg hg sync", "sync"],
  ["hg book -i x", "book"],
  ["hg bookmarks x", "bookmarks"],
  ["hg phase -p .", "phase"],
  ["hg purge --all", "purge"],
  ["hg shelve -n later", "shelve"],
  ["stdbuf -oL hg debugrebuilddirstate", "debugrebuilddirstate"],
  [["sh", "-c", 'echo "$(hg bookmark x)"'], "bookmark"],
  [["sh", "-c", "hg \\\n pull"], "pull"],
  [["sh", "-ec", 'if true; then hg log && "$HG" update; fi'], "update"],
])("%s takes a lock", (line, name) => {
  expect(callsIn(split(line))).toMatchObject([{ name, locks: "yes" }]);
});

test.each(
  [
    "hg bundle --all commit",
    "hg log",
    "hg -R pull st",
    "hg bookmarks",
    "hg bookmarks -l x",
    "hg phase .",
    "hg bookmarks -T {bookmark}",
    [["sh", "-c", "hg branch >file; hg bookmarks 2>/dev/null"]],
    "hg resolve --list",
    "hg resolve -nl",
    "hg shelve --list",
    "hg purge --print",
    "hg qseries",
    "hg commit --help",
    "hg",
    "echo hg pull",
    "ssh host hg pull",
    "tar cf hg commit",
    [["sh", "-c", "echo 'a; hg pull' && hg id"]],
  ].map((each) => (Array.isArray(each) ? each : [each])),
)("%s takes none", (line) => {
  expect(callsIn(split(line))).toEqual([]);
});

test.each([
  ["hg mine", { locks: "likely" }],
  ["hg loop", { locks: "likely" }],
  ["hg -R b --cwd a pull", { folders: ["a", "b"] }],
  [["sh", "-c", "cd a && hg pull"], { folders: undefined }],
])("%s is read as %j", (line, call) => {
  expect(callsIn(split(line))).toMatchObject([call]);
});
