/** The processes of a scenario. Each can be stopped before any of its calls on a file that they share. */
import { spawn } from "node:child_process";
import { connect } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setImmediate } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { hgInit } from "../../../test/support/hg.ts";
import { ENV, PROJECT, start } from "../../../test/support/processes.ts";
import { scratch } from "../../../test/support/scratch.ts";

/** Locks, guards, and a loan's folder and record. No order of calls on other files can matter. */
const SHARED = String.raw`/w?lock(\.break)*$|/hgkit-loan[^/]*(/(\w+\.json|paused|detours|abandoned))?$`;
const HERE = `${PROJECT}packages/loan/test`;

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code !== "ESRCH";
  }
}

class Actor {
  /** What it said last. */
  state = { writing: [] };
  isDead = false;

  constructor(input, output, pid) {
    this.pid = pid;
    this.input = input.on("error", () => {});
    this.lines = createInterface(output)[Symbol.asyncIterator]();
  }

  async hear() {
    const { value, done } = await this.lines.next();
    if (done) await this.#untilGone();
    else this.state = JSON.parse(value);
    this.pid ??= this.state.pid;
    return this;
  }

  tell(order) {
    this.input.write(`${JSON.stringify(order)}\n`);
    return this.hear();
  }

  async kill() {
    if (this.isDead) return;
    process.kill(this.pid, "SIGKILL");
    await this.#untilGone();
  }

  async #untilGone() {
    while (isRunning(this.pid)) await setImmediate();
    this.isDead = true;
    this.state = { writing: [], env: this.state.env };
    this.input.destroy();
  }
}

export async function startTroupe() {
  const folder = scratch({
    hgrc: `[extensions]\nactor = ${HERE}/hg_actor.py\n%include $HGKIT_RC\n`,
    "tmp/.keep": "",
  });
  const env = { ...ENV, HGRCPATH: join(folder, "hgrc"), TMPDIR: join(folder, "tmp") };
  const address = join(folder, "socket");
  await start("hg", ["actors", address, SHARED, hgInit()], { env }).printed("ready");
  const [all, resting] = [new Set(), []];
  onTestFinished(() => Promise.all([...all].map((actor) => actor.kill())));

  const START = {
    hg() {
      const socket = connect(address);
      return new Actor(socket, socket).hear();
    },
    hgkit() {
      if (resting.length > 0) return resting.pop();
      const args = [`${HERE}/hgkit-actor.cjs`, `${PROJECT}dist`, SHARED];
      const child = spawn(process.execPath, args, { env, stdio: ["pipe", "pipe", "inherit"] });
      return Object.assign(new Actor(child.stdin, child.stdout, child.pid), {
        canRest: true,
      }).hear();
    },
  };
  return {
    env,
    async start(kind, env) {
      const actor = await START[kind]();
      all.add(actor);
      return await actor.tell({ verb: "starts", env });
    },
    /** Node starts slowly too, so one that has finished its part is kept for another. */
    async dismiss(actor) {
      if (actor.canRest && !actor.isDead) return void resting.push(actor);
      await actor.kill();
      all.delete(actor);
    },
  };
}
