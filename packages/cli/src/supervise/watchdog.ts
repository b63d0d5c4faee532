import { type ChildProcessByStdio, spawn } from "node:child_process";
import { join } from "node:path";
import type { Readable, Writable } from "node:stream";
import { LockFile } from "@hgkit/lock";
import { type Cover, LEASE_LOST } from "./cover.ts";

/** Keeps a process beside us that ends the command if we are killed; see `watchdog-main.ts`. */
export class Watchdog {
  /** A variable for the command's environment, by which all that it starts can be found. */
  readonly marker = `HGKIT_RUN_${process.pid}_${Math.random().toString(36).slice(2)}`;
  /** These keep a local witness alive, so the watchdog and the command inherit them. */
  readonly sharedDescriptors: number[];
  lostLease = false;
  readonly #breakable: string[];
  /** It may hold a password, so it goes through the pipe. */
  readonly #briefing: string;
  #child: ChildProcessByStdio<Writable, Readable, null> | undefined;
  #ended: Promise<unknown> | undefined;
  #command: number | undefined;
  readonly #startedAtMs = Date.now();

  constructor(breakable: string[], cover: Cover | undefined) {
    const proofs = cover?.proofs.map(({ path, name }) => ({ path: LockFile.at(path).path, name }));
    this.#briefing = JSON.stringify({ settings: cover?.settings ?? {}, proofs: proofs ?? [] });
    this.sharedDescriptors = cover?.proofs.flatMap(({ fd }) => fd ?? []) ?? [];
    // A replacement must find the same guards, though the command may switch a link in their path.
    this.#breakable = breakable.map((path) => LockFile.at(path).path);
  }

  async start(): Promise<void> {
    const script = join(__dirname, "watchdog.cjs");
    // In a session of its own, so that killing our process group spares it.
    const child = spawn(process.execPath, [script, this.marker, ...this.#breakable], {
      detached: true,
      windowsHide: true,
      stdio: ["pipe", "pipe", "ignore", ...this.sharedDescriptors],
      // Node may need the rest to start at all. Loading certificates only slows it.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    }) as ChildProcessByStdio<Writable, Readable, null>;
    this.#child = child;
    child.stdin.on("error", () => {});
    child.stdin.write(`${this.#briefing}\n`);
    this.watch(this.#command);
    const ended = new Promise<false>((resolve) =>
      child.on("error", () => resolve(false)).on("exit", () => resolve(false)),
    );
    child.on("exit", (code) => {
      this.lostLease ||= code === LEASE_LOST;
    });
    this.#ended = ended;
    const ready = new Promise<true>((resolve) =>
      child.stdout.on("data", (said) => String(said).includes(this.marker) && resolve(true)),
    );
    if (!(await Promise.race([ready, ended]))) throw new Error("its watchdog won't start");
    // One that is killed is replaced.
    ended.then(() => (this.#child === child ? this.start() : undefined)).catch(() => {});
  }

  watch(command: number | undefined): void {
    this.#command = command;
    if (command !== undefined) this.#child?.stdin.write(`${command} ${this.#startedAtMs}\n`);
  }

  /** Has the command and all that it started killed at once, as if we had died. */
  async abandon(): Promise<void> {
    this.#child?.stdin.end();
    this.#child = undefined;
    await this.#ended;
  }

  /**
   * After a signal, what the command left running is ended too. Resolves when the guards are gone.
   */
  async dismiss(signalled: boolean): Promise<void> {
    this.#child?.stdin.end(signalled ? "signalled\n" : "done\n");
    this.#child = undefined;
    await this.#ended;
  }
}
