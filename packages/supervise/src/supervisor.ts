import { constants } from "node:os";
import { isatty } from "node:tty";
import type { Loan } from "@hgkit/loan";
import { describeError, processFacts, quietly, throwIfAborted } from "@hgkit/system";
import { type Child, type Ending, prepareLauncher } from "./child.ts";
import { Command } from "./command.ts";
import { ProcessTree } from "./process-tree.ts";
import type { SharedWitness } from "./shared-witness.ts";
import { Watchdog } from "./watchdog.ts";

interface Protection {
  readonly sharedWitness?: SharedWitness | undefined;
  /** A loan to hg of the `.break` locks that the watchdog holds. It isn't open yet. */
  readonly loan?: Loan | undefined;
  /**
   * Puts a PID into the lock, so that the lock can name a process that lives as long as the
   * command.
   */
  readonly namePid?: ((pid: number) => void) | undefined;
}

const ENDING: NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];
const FORWARDED: NodeJS.Signals[] =
  process.platform === "win32" ? ENDING : [...ENDING, "SIGQUIT", "SIGUSR1", "SIGUSR2", "SIGALRM"];

/**
 * Runs one command as if this process weren't there, and sees that it doesn't outlive us.
 *
 * | State    | When                  | A signal to us                                        |
 * | -------- | --------------------- | ----------------------------------------------------- |
 * | starting | there is no `#child`  | aborts `stopped`, and the command never starts        |
 * | running  | until `#hasEnded`     | is passed on, and sets `#signalled` if it means "end" |
 * | ended    | `#hasEnded`           | changes nothing; we are releasing the locks           |
 * | lending  | `#mayLeave`           | ends us, and the last borrower removes the locks      |
 */
export class Supervisor {
  readonly #command: Command;
  readonly #stopping = new AbortController();
  #child: Child | undefined;
  #signalled = false;
  #hasEnded = false;
  /**
   * True while we only wait for an hg that borrowed the locks. If we exit then, the locks stay
   * until it has finished.
   */
  #mayLeave = false;

  constructor(
    readonly words: string[],
    readonly warn: (message: string) => void,
  ) {
    this.#command = new Command(words);
    for (const signal of FORWARDED) process.on(signal, () => this.#receive(signal));
  }

  /** Aborts, with the signal's name, if a signal comes before the command has started. */
  get stopped(): AbortSignal {
    return this.#stopping.signal;
  }

  /** `breakable` are the locks that must not be broken while the command lives. */
  async run(breakable: string[], { sharedWitness, namePid, loan }: Protection): Promise<Ending> {
    const watchdog = new Watchdog(breakable, sharedWitness, loan, this.warn);
    return await this.#runBeside(watchdog, { sharedWitness, namePid, loan }).finally(() => {
      if (!watchdog.lostLease && !sharedWitness?.lost.aborted) return;
      const fate = this.#child ? "was stopped" : "wasn't started";
      const reason = watchdog.whyLost || sharedWitness?.whyLost();
      const why =
        watchdog.complaint ||
        `the witness's lease couldn't be renewed${reason ? `: ${reason}` : ""}`;
      throw new Error(`the command ${fate}, because ${why}`);
    });
  }

  async #runBeside(
    watchdog: Watchdog,
    { sharedWitness, namePid, loan }: Protection,
  ): Promise<Ending> {
    // A lock that has been lost says so when it is released.
    const name = (pid: number | undefined) => pid && quietly(() => namePid?.(pid));
    try {
      // The watchdog may be waiting for etcd, so a signal must dismiss it.
      this.stopped.addEventListener("abort", () => void watchdog.dismiss(false));
      const [, launcher] = await Promise.all([watchdog.start(), prepareLauncher()]);
      if (this.stopped.aborted) return endingBy(this.stopped.reason);
      throwIfAborted(sharedWitness?.lost);
      const variables = { ...loan?.variables, [watchdog.marker]: "1" };
      const launch = this.#command.launch(variables, watchdog.sharedDescriptors);
      // Until the command has a PID, the lock names the watchdog, which outlives the command even
      // if we are killed.
      namePid?.(watchdog.pid);
      const child = launcher.start(launch, () => name(process.pid));
      // Without waiting for the watchdog, which may itself be held up.
      sharedWitness?.lost.addEventListener("abort", () => {
        void watchdog.abandon();
        if (!this.#hasEnded) void new ProcessTree([child.pid ?? 0], watchdog.marker).end(0);
      });
      this.#child = child;
      watchdog.watch(child.pid);
      name(child.pid);
      const ending = await child.ended;
      this.#hasEnded = true;
      this.#signalled ||= typeof ending !== "number";
      return ending;
    } catch (cause) {
      throw new Error(`cannot run "${this.#command.name}": ${describeError(cause)}`, { cause });
    } finally {
      name(process.pid);
      this.#mayLeave = loan !== undefined && this.#hasEnded;
      // The watchdog closes the loan, in case we are killed meanwhile. We do if it has failed to.
      await Promise.all([watchdog.dismiss(this.#signalled), loan?.drain()]);
      await loan?.end();
    }
  }

  /** Ends this process the way the command ended, or by the signal that kept it from starting. */
  async endAs(outcome: Promise<Ending>): Promise<void> {
    const ending = await outcome.catch((error: unknown) => {
      if (error !== this.stopped.reason) throw error;
      return endingBy(error as NodeJS.Signals);
    });
    process.exitCode = typeof ending === "number" ? ending : 128 + ending.signal;
    if (typeof ending === "number") return;
    // Removing the last listener restores the default action, also where Node had its own.
    for (const [name, number] of Object.entries(constants.signals)) {
      if (number === ending.signal && name !== "SIGKILL")
        process.on(name, () => {}).removeAllListeners(name);
    }
    process.kill(process.pid, ending.signal);
  }

  #receive(signal: NodeJS.Signals): void {
    if (this.#mayLeave && !this.#signalled && ENDING.includes(signal))
      process.exit(128 + constants.signals[signal]);
    this.#signalled ||= ENDING.includes(signal);
    if (!this.#child) this.#stopping.abort(signal);
    else if (!cameFromKeyboard(signal, this.#child.pid ?? 0)) this.#child.kill(signal);
  }
}

const endingBy = (name: NodeJS.Signals): Ending => ({ signal: constants.signals[name] });

/**
 * A signal from the keyboard has reached the command too, so it isn't forwarded. Many programs take
 * a second Ctrl-C as an order to quit without cleaning up.
 */
function cameFromKeyboard(signal: NodeJS.Signals, command: number): boolean {
  if (signal !== "SIGINT" && signal !== "SIGQUIT") return false;
  const onTerminal = isatty(0) || isatty(1) || isatty(2);
  return (
    onTerminal && [process.pid, command].every((pid) => processFacts(pid)?.inForeground ?? true)
  );
}
