/**
 * Searches every interleaving of contenders' system calls, on a model of the disk and processes.
 */
import { LOCK, startingPoint, textOf } from "./contender.ts";

/** The dead process that left the stale lock. */
const GHOST = 9;

/** Answers `who`'s call and changes `world`. A dead process has no point. Throws at a violation. */
function perform(world, who, { name, path }, mode) {
  const { files, opened, points, holding } = world;
  const file = files[path];
  const content = ({ owner, written }) => (written ? textOf(owner) : "");
  switch (name) {
    case "symlink":
    case "create":
      if (name === "symlink" && mode === "file") return "ENOSYS";
      if (file) return "EEXIST";
      files[path] = { owner: who, written: name === "symlink" };
      return "ok";
    case "write":
      for (const table of [files, opened]) {
        for (const [key, entry] of Object.entries(table)) {
          if (entry?.owner === who) table[key] = { owner: who, written: true };
        }
      }
      return "ok";
    case "lstat":
      return file ? mode : "";
    case "readlink":
      if (!file) return "ENOENT";
      return mode === "file" ? "EINVAL" : content(file);
    case "open":
      opened[who] = file;
      return file ? "ok" : "ENOENT";
    case "read": {
      const text = content(opened[who]);
      opened[who] = undefined;
      return text;
    }
    case "signal":
      return points[path] ? "alive" : "dead";
    case "hold":
      if (holding.some((held, other) => held && points[other])) throw new Error("two holders");
      holding[who] = true;
      return "ok";
    case "unlink":
      if (!file) return "ENOENT";
      if (file.owner !== who && points[file.owner]) throw new Error(`removed the live ${path}`);
      if (path === LOCK) holding[who] = false;
      delete files[path];
      return "ok";
    default:
      throw new Error(`${name}: ${path}`);
  }
}

const copy = ({ files, opened, points, holding }) => ({
  files: { ...files },
  opened: [...opened],
  points: [...points],
  holding: [...holding],
});

function keyOf({ files, opened, points }, nameOf) {
  const entry = (file) => (file ? `${file.owner}${+file.written}${file.inode ?? ""}` : "");
  const disk = Object.keys(files).map((path) => `${path}:${entry(files[path])}`);
  return `${disk.sort()}|${points.map((point, who) => (point ? `${nameOf(point)}:${entry(opened[who])}` : ""))}`;
}

/**
 * Gives the first violation with the steps to it, if any, and how much was explored.
 * `model` has the first `files` and the `perform` of another disk than the plain lock's.
 */
export function explore(
  protocol,
  { mode, contenders, stale = [LOCK], merge = true, onSight, model },
) {
  const seen = new Set();
  const winners = new Set();
  const steps = [];

  function visit(world) {
    const key = keyOf(world, (point) => point.id);
    if (seen.has(key)) return;
    seen.add(key);
    onSight?.(keyOf(world, ({ next }) => `${next.name} ${next.path}`));
    world.points.forEach((point, who) => {
      if (!point) return;
      // Crashing and exiting look the same from outside, and either may come at any call.
      const ended = copy(world);
      ended.points[who] = undefined;
      steps.push(`${who} ends`);
      visit(ended);
      steps.pop();
      if (point.next.name === "exit") return;

      const next = copy(world);
      steps.push(`${who} ${point.next.name} ${point.next.path ?? ""}`);
      next.points[who] = point.after((model?.perform ?? perform)(next, who, point.next, mode));
      if (point.next.name === "hold") winners.add(who);
      visit(next);
      steps.pop();
    });
  }

  try {
    visit({
      files:
        model?.files ??
        Object.fromEntries(stale.map((path) => [path, { owner: GHOST, written: true }])),
      points: Array.from({ length: contenders }, (_, who) => startingPoint(protocol, who, merge)),
      opened: [],
      holding: [],
    });
    return { violation: null, states: seen.size, winners: winners.size };
  } catch (error) {
    return { violation: error.message, steps };
  }
}
