import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import { isatty } from "node:tty";
import { describeError, processStat } from "../../../lock/src/index.ts";
import { Watchdog } from "./watchdog.ts";

type Ending = number | NodeJS.Signals;

const ENDING: NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];
const FORWARDED: NodeJS.Signals[] =
  process.platform === "win32" ? ENDING : [...ENDING, "SIGQUIT", "SIGUSR1", "SIGUSR2", "SIGALRM"];

/** Runs a command to its end, forwarding signals, and sees that it doesn't outlive this process. */
export async function supervise(command: string[], breakable: string[]): Promise<Ending> {
  const [program = "", ...args] = command;
  const watchdog = new Watchdog(breakable);
  let child: ChildProcess | undefined;
  let signalled = false;
  const forward = (signal: NodeJS.Signals) => {
    signalled ||= ENDING.includes(signal);
    if (!cameFromKeyboard(signal, child?.pid ?? 0)) child?.kill(signal);
  };
  try {
    await watchdog.start();
    for (const signal of FORWARDED) process.on(signal, forward);
    child = spawn(program, args, {
      stdio: "inherit",
      env: { ...process.env, [watchdog.marker]: "1" },
    });
    watchdog.watch(child.pid);
    await once(child, "spawn");
    // A signal that can't be delivered, to a setuid command say, is no reason to let go.
    child.on("error", () => {});
    const ending = await new Promise<Ending>((resolve) =>
      child?.on("exit", (code, signal) => resolve(signal ?? code ?? 0)),
    );
    signalled ||= typeof ending === "string";
    return ending;
  } catch (cause) {
    throw new Error(`cannot run "${program}": ${describeError(cause)}`, { cause });
  } finally {
    await watchdog.dismiss(signalled);
    for (const signal of FORWARDED) process.off(signal, forward);
  }
}

/** Ends this process the way the command ended. */
export function endAs(ending: Ending): void {
  if (typeof ending === "number") {
    process.exitCode = ending;
    return;
  }
  process.exitCode = 128 + constants.signals[ending];
  if (ending !== "SIGKILL") {
    // Removing the last listener restores the default action, also where Node had its own.
    process.on(ending, () => {}).removeAllListeners(ending);
  }
  process.kill(process.pid, ending);
}

/**
 * The terminal has signalled the command too, and many programs take a second Ctrl-C as "abandon".
 */
function cameFromKeyboard(signal: NodeJS.Signals, command: number): boolean {
  if (signal !== "SIGINT" && signal !== "SIGQUIT") return false;
  const onTerminal = isatty(0) || isatty(1) || isatty(2);
  return (
    onTerminal && [process.pid, command].every((pid) => processStat(pid)?.inForeground ?? true)
  );
}
