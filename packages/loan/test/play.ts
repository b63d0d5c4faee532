/** One run of a scenario, with the checks for two writers and for a state that stays stuck. */
import fs from "node:fs";
import { join } from "node:path";

const LENDERS = ["middle", "lender"];
/** Far more looks than a lender needs once nobody is in its way. */
const MOST_LOOKS = 10;

export class Play {
  #cast = new Map();
  #story = [];
  /** The actor that has been interrupted. */
  #held;

  constructor(scenario, kind, { troupe, roots }) {
    Object.assign(this, { scenario, kind, troupe, roots });
    this.rest = scenario.steps.map((step) => step.replace("* ", ""));
  }

  get living() {
    return [...this.#cast].filter(([, actor]) => !actor.isDead).map(([name]) => name);
  }

  /** Runs the steps up to that one, and stops it after so many calls. Gives its next call, if any. */
  async runUpTo(place, calls) {
    for (const step of this.rest.splice(0, place)) await this.do(step, { isCertain: true });
    const step = this.rest.shift();
    await this.do(step, { stop: { after: calls } });
    const name = step.split(" ")[0];
    const { stoppedBefore } = this.#stateOf(name);
    this.#held = stoppedBefore && name;
    return stoppedBefore;
  }

  /** Runs the remaining steps, but keeps those that can't be done yet. */
  async runRest(options) {
    for (const step of this.rest.splice(0))
      if (!(await this.do(step, options))) this.rest.push(step);
  }

  async resume() {
    const name = this.#held;
    this.#held = undefined;
    await this.do(`${name} finishes`);
  }

  /** Each tries every lock. */
  async letTry(names, { andDrop = false } = {}) {
    for (const name of names) {
      for (const lock of this.scenario.locks) await this.do(`${name} tries ${lock}`);
      if (andDrop) await this.#dropAll(name);
    }
  }

  /** False if the actor is held up, or has no loan to start under. */
  async do(step, { stop, isCertain } = {}) {
    const [name, verb, lock] = step.split(" ");
    const actor = name !== this.#held && (await this.#actor(name));
    if (!actor && (isCertain || stop)) this.#fail(`${name} can't start`);
    if (!actor) return false;
    if (verb === "dies") await this.kill(name);
    if (actor.isDead) return true;
    const path = lock && this.#pathOf(lock);
    const isStopped = !!actor.state.stoppedBefore;
    if (isStopped) await this.#tell(name, step, verb === "steps" ? { stop: { after: 0 } } : {});
    if (verb === "steps" || verb === "finishes") return true;
    const order = { verb, path, stop };
    if (verb === "holds") Object.assign(order, this.#holdings(name));
    if (verb === "nears") order.stop = { before: `symlink ${path}.break` };
    if (["nears", "takes", "misses"].includes(verb)) order.verb = "tries";
    const has = () => actor.state.writing.includes(path);
    if (!path || has() === (verb === "drops")) await this.#tell(name, step, order);
    if (isCertain && verb === "takes" && !has()) this.#fail(`${name} was refused`);
    if (isCertain && verb === "misses" && has()) this.#fail(`${name} got in`);
    if (isCertain && verb === "nears" && !actor.state.stoppedBefore)
      this.#fail(`${name} didn't stop`);
    return true;
  }

  async kill(name) {
    this.#story.push(`${name} is killed`);
    await this.#cast.get(name).kill();
  }

  /** Lets everyone finish, innermost first. At each stage, those that may write must be able to. */
  async windDown() {
    await this.letTry(["late", "outsider"], { andDrop: true });
    for (const name of this.living) await this.do(`${name} finishes`);
    for (const name of this.living.filter((each) => !LENDERS.includes(each)))
      await this.#dropAll(name);
    await this.#finishLender("middle");
    const isOpen = !this.#story.some((step) => /^lender (ends|pauses|exits|is killed)/.test(step));
    if (isOpen && this.#stateOf("lender").env) await this.#mustGetIn("late");
    await this.#finishLender("lender");
    await this.#mustGetIn("outsider");
    for (const actor of this.#cast.values()) await this.troupe.dismiss(actor);
    for (const path of this.lockFiles()) fs.unlinkSync(path);
    for (const name of fs.readdirSync(this.troupe.env.TMPDIR))
      fs.rmSync(join(this.troupe.env.TMPDIR, name), { recursive: true });
  }

  lockFiles() {
    const folders = Object.values(this.roots).flatMap((root) => [
      `${root}/.hg`,
      `${root}/.hg/store`,
    ]);
    const paths = folders.flatMap((folder) =>
      fs.readdirSync(folder).map((name) => join(folder, name)),
    );
    return paths.filter((path) => /lock(\.break)*$/.test(path));
  }

  async #finishLender(name) {
    if (!this.#stateOf(name).isBusy) return;
    for (const verb of ["lends", "ends", "resumes"]) await this.do(`${name} ${verb}`);
    await this.#lookUntil(name, ({ hasEnded }) => hasEnded);
    await this.letTry(["late", "outsider"], { andDrop: true });
    await this.do(`${name} releases`);
    await this.#lookUntil(name, ({ isBusy }) => !isBusy);
  }

  async #lookUntil(name, isDone) {
    for (let looks = 0; !isDone(this.#stateOf(name)); looks++) {
      if (looks === MOST_LOOKS) this.#fail(`stuck: ${name} waits for ever`);
      await this.do(`${name} looks`);
    }
  }

  async #mustGetIn(name) {
    // The first attempt may only clear away what a dead process has left.
    for (let tries = 0; tries < 2; tries++) await this.letTry([name]);
    const actor = this.#cast.get(name);
    if (actor && !actor.isDead && actor.state.writing.length < this.scenario.locks.length)
      this.#fail(`stuck: ${name} can't get in`);
    await this.#dropAll(name);
  }

  async #dropAll(name) {
    if (this.#stateOf(name).writing.length === 0) return;
    for (const lock of this.scenario.locks.toReversed()) await this.do(`${name} drops ${lock}`);
  }

  async #tell(name, step, order) {
    const { state } = await this.#cast.get(name).tell(order);
    const place =
      state.stoppedBefore && `, up to ${state.stoppedBefore.replace(/\/.*(\.hg|loan[^/]*)/, "…")}`;
    this.#story.push(`${step}${place ?? ""}`);
    if (state.error) this.#fail(state.error);
    for (const [other, actor] of this.#cast)
      if (other !== name && actor.state.writing.some((path) => state.writing.includes(path)))
        this.#fail(`two writers: ${name} and ${other}`);
  }

  async #actor(name) {
    if (this.#cast.has(name)) return this.#cast.get(name);
    const isOutside = name === "lender" || name === "outsider";
    const env = isOutside
      ? this.troupe.env
      : this.#stateOf(this.scenario.under?.[name] ?? "lender").env;
    if (!env) return undefined;
    const kind = isOutside || name === "middle" ? "hgkit" : name === "parent" ? "hg" : this.kind;
    return this.#cast.set(name, await this.troupe.start(kind, env)).get(name);
  }

  #holdings(name) {
    const { locks } = this.scenario;
    const of = (repo) => {
      const own = locks.filter((lock) => lock[0] === repo).map((lock) => this.#pathOf(lock));
      return own.length > 0 ? { root: this.roots[repo], locks: own } : undefined;
    };
    const method = locks.includes("a/store/lock") ? "withLocks" : "withWlock";
    return { a: of("a"), b: name === "lender" ? of("b") : undefined, method };
  }

  #stateOf = (name) => this.#cast.get(name)?.state ?? { writing: [] };
  #pathOf = (lock) => join(this.roots[lock[0]], ".hg", lock.slice(2));

  #fail(fault) {
    throw new Error(`${fault}, after:\n  ${this.#story.join("\n  ")}`);
  }
}
