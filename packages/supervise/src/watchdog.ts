import { type ChildProcessByStdio, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import type { Loan } from "@hgkit/loan";
import { LockFile } from "@hgkit/lock";
import { describeError, ignore, isTrailOn, trail } from "@hgkit/system";
import { type Briefing, decode, encode, type FromWatchdog, type ToWatchdog } from "./messages.ts";
import type { SharedWitness } from "./shared-witness.ts";

/** Node's flags that say which authorities to trust, how to speak TLS, and how to show a stack. */
const PASSED_ON = /^--(enable-source-maps$|use-\w+-ca$|tls-m|[\w-]*(tls|openssl)[\w-]*=)/;
const MAX_COMPLAINT = 4096;

type WatchdogProcess = ChildProcessByStdio<Writable, Readable, Readable | null>;

/**
 * Keeps a process beside us that ends the command if we are killed; see `watchdog-main.ts`.
 *
 * | State      | When                               | If that process ends             |
 * | ---------- | ---------------------------------- | -------------------------------- |
 * | starting   | `start` hasn't heard "ready"       | `start` fails                    |
 * | guarding   | `#child` is set                    | another is started               |
 * | lease lost | `lostLease`                        | it has killed the command        |
 * | let go     | after `dismiss` or `abandon`       | those calls resolve              |
 */
export class Watchdog {
  /** A variable for the command's environment, by which all that it starts can be found. */
  readonly marker = `HGKIT_RUN_${process.pid}_${Math.random().toString(36).slice(2)}`;
  /** These keep a local witness alive, so the watchdog and the command inherit them. */
  readonly sharedDescriptors: number[];
  lostLease = false;
  whyLost: string | undefined;
  /** What the latest watchdog has said is wrong. */
  complaint = "";
  readonly #usesTls: boolean;
  readonly #breakable: string[];
  readonly #briefing: Briefing;
  #child: WatchdogProcess | undefined;
  #ended: Promise<unknown> | undefined;
  #command: number | undefined;
  readonly #startedAtMs = Date.now();

  constructor(
    breakable: string[],
    sharedWitness: SharedWitness | undefined,
    readonly loan: Loan | undefined,
    readonly warn: (message: string) => void,
  ) {
    const proofs = sharedWitness?.proofs.map(({ path, name, witness }) => ({
      path: LockFile.at(path).path,
      name,
      witness,
    }));
    this.#briefing = {
      kind: "briefing",
      settings: sharedWitness?.settings ?? {},
      proofs: proofs ?? [],
      loan: loan?.folder,
    };
    this.#usesTls = /https:/i.test(String(sharedWitness?.settings.witness));
    this.sharedDescriptors = sharedWitness?.proofs.flatMap(({ fd }) => fd ?? []) ?? [];
    // A replacement watchdog must take the same `.break` locks, its guards, even if the command
    // switches a symlink in their path.
    this.#breakable = breakable.map((path) => LockFile.at(path).path);
  }

  get pid(): number {
    return this.#child?.pid ?? process.pid;
  }

  async start(): Promise<void> {
    const script = join(__dirname, "watchdog.cjs");
    const flags = process.execArgv.filter((flag) => PASSED_ON.test(flag));
    // In a session of its own, so that killing our process group spares it.
    const child = spawn(process.execPath, [...flags, script, this.marker, ...this.#breakable], {
      detached: true,
      windowsHide: true,
      // Its trail matters most when we have been killed.
      stdio: ["pipe", "pipe", isTrailOn ? "inherit" : "pipe", ...this.sharedDescriptors],
      // Node may need the other variables to start at all. Loading certificates that it won't use
      // only slows it.
      env: { ...process.env, ...(!this.#usesTls && { NODE_EXTRA_CA_CERTS: undefined }) },
    }) as WatchdogProcess;
    this.#child = child;
    child.stdin.on("error", ignore);
    this.#send(this.#briefing);
    this.watch(this.#command);
    const ended = this.#hearOut(child);
    this.#ended = ended;
    if (!(await Promise.race([this.#untilReady(child), ended])))
      throw new Error(`its watchdog won't start: ${this.complaint || "it was killed"}`);
    void ended.then(() => this.#replace(child));
    if (this.#child === child) this.#lendGuards(child.pid);
  }

  /**
   * Opens the loan to hg. A replacement watchdog can't take the guards while an hg that borrowed
   * them is at work. The loan then stays on the old guards.
   */
  #lendGuards(pid: number | undefined): void {
    if (!this.loan) return;
    const lacked = this.#breakable.find((path) => LockFile.at(path).guard.read()?.pid !== pid);
    if (lacked && this.#command === undefined)
      throw new Error(
        `the locks can't be lent while ${lacked}.break is in the way; see: hgkit lock status`,
      );
    this.loan.open();
  }

  #send(message: ToWatchdog): void {
    this.#child?.stdin.write(encode(this.marker, message));
  }

  /** Goes on listening afterwards. */
  #untilReady(child: WatchdogProcess): Promise<true> {
    return new Promise((resolve) => {
      createInterface(child.stdout).on("line", (line) => {
        const message = decode<FromWatchdog>(this.marker, line);
        if (message?.kind === "ready") resolve(true);
        if (message?.kind !== "leaseLost") return;
        this.lostLease = true;
        this.complaint = message.complaint ?? "";
        this.whyLost = message.whyLost;
      });
    });
  }

  /** Resolves when that watchdog has ended. */
  async #hearOut(child: WatchdogProcess): Promise<void> {
    let said = "";
    child.stderr?.setEncoding("utf8").on("data", (text) => {
      said = (said + text).slice(-MAX_COMPLAINT);
    });
    const [code] = await once(child, "close").catch((error: unknown) => {
      said = describeError(error);
      return [1];
    });
    trail(
      "watchdog",
      this.#breakable[0] ?? this.#briefing.proofs[0]?.path ?? "-",
      () => `process ${child.pid} ended`,
    );
    if (this.lostLease) return;
    // An uncaught error comes with a stack, and a line of source above it.
    const [line = ""] = /^\w*Error\b.*/m.exec(said) ?? said.trim().split("\n").slice(-1);
    this.complaint = code ? line : "";
  }

  /** A watchdog that is killed, or fails, while the command runs is replaced. */
  async #replace(child: unknown): Promise<void> {
    if (this.lostLease) return;
    if (this.complaint) this.warn(`the watchdog failed: ${this.complaint}`);
    if (this.#child !== child) return;
    await this.start().catch((error: Error) => {
      if (!this.lostLease) this.warn(`the command now runs unguarded, because ${error.message}`);
    });
  }

  watch(command: number | undefined): void {
    this.#command = command;
    if (command !== undefined)
      this.#send({ kind: "started", pid: command, startedAtMs: this.#startedAtMs });
  }

  /** Has the command and all that it started killed at once, as if we had died. */
  async abandon(): Promise<void> {
    if (process.platform !== "win32") this.#child?.kill("SIGCONT");
    this.#child?.stdin.end();
    this.#child = undefined;
    await this.#ended;
  }

  /**
   * After a signal, what the command left running is ended too. Resolves when the guards are gone.
   */
  async dismiss(bySignal: boolean): Promise<void> {
    this.#send({ kind: "ended", bySignal });
    this.#child?.stdin.end();
    this.#child = undefined;
    await this.#ended;
  }
}
