// A program on the built package, which does as its input says: one line in, and one line out.
// Only its clock and its folder watches are replaced, so that it moves when it is told to.
const fs = require("node:fs");
const { scheduler } = require("node:timers/promises");

const { readSync, writeSync } = fs;
const [entry, sharedPattern] = process.argv.slice(2);
const SHARED = new RegExp(sharedPattern);
/** The locks under which it is writing, and what else the test may ask. */
let state = { writing: [] };
let stop = {};

function exchange(more) {
  writeSync(1, `${JSON.stringify({ ...state, ...more })}\n`);
  const buffer = Buffer.alloc(1 << 16);
  let length = 0;
  while (buffer[length - 1] !== 10) {
    const count = readSync(0, buffer, length, buffer.length - length);
    if (count === 0) process.kill(process.pid, "SIGKILL");
    length += count;
  }
  const order = JSON.parse(buffer.toString("utf8", 0, length));
  stop = { ...order.stop };
  return order;
}

let depth = 0;
for (const name of Object.keys(fs).filter((each) => each.endsWith("Sync"))) {
  const real = fs[name];
  const stepped = (...args) => {
    const call = `${name.replace("Sync", "")} ${args[/^(sym)?link/.test(name) ? 1 : 0]}`;
    if (depth === 0 && SHARED.test(call) && (stop.after-- === 0 || call === stop.before))
      exchange({ stoppedBefore: call });
    depth++;
    try {
      return real(...args);
    } finally {
      depth--;
    }
  };
  fs[name] = Object.assign(stepped, real);
}
fs.watch = () => undefined;

const { uptime } = process;
let skippedSeconds = 0;
process.uptime = () => uptime() + skippedSeconds;
const timers = new Set();
Object.getPrototypeOf(scheduler).wait = (_ms, { signal, ref: _heeded }) =>
  new Promise((fire) => {
    timers.add(fire);
    signal?.addEventListener("abort", () => timers.delete(fire));
  });

const { acquireSync } = require(`${entry}/lock.cjs`);
const held = new Map();
let cues = {};

/** Settles once the test has given that order, even if that was earlier. */
function cue(name) {
  cues[name] ??= {};
  cues[name].given ??= new Promise((give) => Object.assign(cues[name], { give }));
  return cues[name];
}

async function writeUntil(name, paths) {
  state.writing.push(...paths);
  await cue(name).given;
  for (const path of paths) state.writing.splice(state.writing.indexOf(path), 1);
}

async function holdAndLend({ a, b, method }) {
  const { Repository } = require(`${entry}/index.cjs`);
  const [repo, other] = [a, b].map((each) => each && Repository.open(each.root));
  const lend = async () => {
    await writeUntil("lends", a.locks);
    await repo.lend((env) => Object.assign(state, { env }) && cue("ends").given);
    state.hasEnded = true;
    await writeUntil("releases", [...a.locks, ...(b?.locks ?? [])]);
  };
  const lendA = () => repo[method](lend, { timeoutMs: 0 });
  const useBBeside = async () => {
    await Promise.race([cue("pauses").given, cue("releases").given]);
    await other[method](() => writeUntil("resumes", b.locks));
  };
  await (b ? other[method](() => Promise.all([lendA(), useBBeside()])) : lendA());
}

const ACTS = {
  starts({ env }) {
    for (const name of Object.keys(process.env)) delete process.env[name];
    Object.assign(process.env, env);
    [state, cues] = [{ writing: [] }, {}];
    // Long enough to forget that the locks were busy, for which it would stand back.
    skippedSeconds += 120;
  },
  tries({ path }) {
    held.set(path, acquireSync(path, { timeoutMs: 0 }));
    state.writing.push(path);
  },
  drops({ path }) {
    state.writing = state.writing.filter((each) => each !== path);
    held.get(path).release();
  },
  holds(order) {
    state.isBusy = true;
    holdAndLend(order)
      .catch(noteError)
      .finally(() => Object.assign(state, { isBusy: false }));
  },
  looks() {
    skippedSeconds += 2;
    for (const fire of [...timers]) timers.delete(fire) && fire();
  },
  exits: () => process.exit(),
};

function noteError(error) {
  if (error.code !== "LOCK_HELD") state.error = error.stack;
}

async function main() {
  for (;;) {
    const order = exchange();
    try {
      if (order.verb in ACTS) ACTS[order.verb](order);
      else cue(order.verb).give();
    } catch (error) {
      noteError(error);
    }
    // With no timer and no watch, these turns are all that it has left to do.
    do await new Promise(setImmediate);
    while (process.getActiveResourcesInfo().includes("Immediate"));
  }
}
void main();
