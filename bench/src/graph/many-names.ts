import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { Repository } from "hgkit";
import { elapsedMs, inTurns, printTable, wholeProcessMs } from "../measure.ts";
import { ENV, HGKIT, hg, hgPython, hgScript, scratchFolder } from "../peers.ts";

const TEMPLATE = "{rev} {node} {author} {date} {branch} {phase} {desc}\n";
const LOOKUPS = 5000;

function build(count: number): string {
  const root = join(scratchFolder(), "repo");
  execFileSync(hgPython(), [hgScript("named_history"), root, String(count)], { env: ENV });
  hg("-R", root, "debugupdatecaches");
  return root;
}

/** What grows with the number of branches, tags and bookmarks, and what shouldn't. */
export async function benchmarkManyNames(): Promise<void> {
  const [few, many] = [build(1000), build(10_000)];
  const log = ["log", "--hidden", "-R", many, "-T", TEMPLATE];
  const reading = await inTurns(5, {
    ours: () => elapsedMs(() => readAll(many)),
    theirs: () => elapsedMs(() => execFileSync("hg", log, { env: ENV, maxBuffer: 2 ** 28 })),
  });
  printTable(
    "Reading 30,000 changesets",
    ["hgkit ms", "`hg log -T` ms", "Times quicker"],
    [[reading.ours, reading.theirs, reading.theirs / reading.ours]],
  );

  const rows: (string | number)[][] = [];
  for (const kind of ["bookmark", "tag", "branch"]) {
    const times = await inTurns(11, { few: lookingUp(few, kind), many: lookingUp(many, kind) });
    rows.push([kind, times.few, times.many, times.many / times.few]);
  }
  printTable("A lookup", ["Name", "µs, 1,000 of each", "µs, 10,000 of each", "Times dearer"], rows);

  const small = build(10);
  hg("-R", small, "update", "tip");
  // chg's server is started first, and ends when its socket goes with the folder.
  Object.assign(ENV, { CHGSOCKNAME: join(scratchFolder(), "chg") });
  await wholeProcessMs("chg", "summary", "-R", small);
  const { bare, ours, theirs, chg } = await inTurns(41, {
    chg: () => wholeProcessMs("chg", "summary", "-R", small),
    bare: () => wholeProcessMs(process.execPath, "-e", "0"),
    ours: () => wholeProcessMs(process.execPath, HGKIT, "summary", "-R", small),
    theirs: () => wholeProcessMs("hg", "summary", "-R", small),
  });
  printTable(
    "`hgkit summary`, whole process",
    [
      "Bare Node ms",
      "hgkit ms",
      "Times bare Node",
      "`hg summary` ms",
      "Times quicker",
      "`chg summary` ms",
    ],
    [[bare, ours, ours / bare, theirs, theirs / ours, chg]],
  );
}

function readAll(root: string): void {
  const { changelog } = Repository.open(root);
  for (let rev = 0; rev < changelog.length; rev++) changelog.changeset(rev);
}

/** Gives a measurement of the microseconds for one name. */
function lookingUp(root: string, kind: string): () => Promise<number> {
  const { changelog } = Repository.open(root);
  const lookUpMany = () => {
    for (let count = 0; count < LOOKUPS; count++) changelog.lookup(`${kind}-${count % 1000}`);
  };
  lookUpMany();
  return async () => ((await elapsedMs(lookUpMany)) * 1000) / LOOKUPS;
}
