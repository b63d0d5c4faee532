import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { ENV, scratchFolder } from "../../peers.ts";
import { CONTAINER, fail } from "../common.ts";
import type { Host } from "./network.ts";

export interface Role {
  /** Without one, it runs in the soak's own namespaces, where it can clear up after a killed hg. */
  readonly host?: Host;
  /** The arguments of `writer.js`, after its name and slot. Real hg has none. */
  readonly args?: string[];
}

const env = { ...ENV, TMPDIR: scratchFolder() };
let started = 0;

/** A place for one writer, which is started again whenever it is killed. */
export class Slot {
  name = "";
  #process!: ChildProcess;

  constructor(
    readonly root: string,
    readonly number: number,
    readonly role: Role,
  ) {}

  async start(): Promise<void> {
    const { host, args } = this.role;
    const script = fileURLToPath(new URL("writer.js", import.meta.url));
    const name = `hgkit_${started++}`;
    const hg = ["hg", "--quiet", "soak", "--sizes"];
    const machine = host ? [...host.enter, ...CONTAINER, `slot${this.number}`] : [];
    const [program = "", ...rest] = args
      ? [...machine, process.execPath, script, name, `${this.number}`, ...args]
      : hg;
    const writer = spawn(program, rest, { cwd: this.root, env });
    this.#process = writer;
    this.name = args ? name : `hg_${writer.pid}`;
    let complaints = "";
    writer.stderr.on("data", (text) => {
      complaints += text;
    });
    writer.on("close", () => writer.killed || fail(`${name} ended by itself: ${complaints}`));
    await once(writer.stdout, "data");
  }

  /** Its streams close only when a container's process has gone too. */
  async kill(): Promise<void> {
    if (this.#process.kill("SIGKILL")) await once(this.#process, "close");
  }

  signal(signal: NodeJS.Signals): void {
    const { pid = 0 } = this.#process;
    const inside = () =>
      Number.parseInt(readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8"), 10);
    process.kill(this.role.host ? inside() : pid, signal);
  }

  holdsTheLock(): boolean {
    try {
      const text = readlinkSync(join(this.root, ".hg/wlock"));
      return this.role.host
        ? text.startsWith(`slot${this.number}/`)
        : !text.startsWith("slot") && text.endsWith(`:${this.#process.pid}`);
    } catch {
      return false; // It is free.
    }
  }
}
