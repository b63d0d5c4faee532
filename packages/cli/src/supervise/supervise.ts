import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import { isatty } from "node:tty";
import { describeError, processStat } from "../../../lock/src/index.ts";
import { startWatchdog } from "./watchdog.ts";

type Ending = number | NodeJS.Signals;

const FORWARDED: NodeJS.Signals[] =
  process.platform === "win32"
    ? ["SIGINT", "SIGTERM", "SIGHUP"]
    : ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGUSR1", "SIGUSR2", "SIGALRM"];

/** Runs a command to its end, forwarding signals, and sees that it doesn't outlive this process. */
export async function supervise(command: string[], breakable: string[]): Promise<Ending> {
  const [program = "", ...args] = command;
  const watchdog = await startWatchdog(breakable);
  let child: ChildProcess | undefined;
  const forward = (signal: NodeJS.Signals) => {
    if (!cameFromKeyboard(signal)) child?.kill(signal);
  };
  for (const signal of FORWARDED) process.on(signal, forward);
  try {
    child = spawn(program, args, { stdio: "inherit", env: { ...process.env, ...watchdog.env } });
    if (child.pid !== undefined) watchdog.watch(child.pid);
    await once(child, "spawn");
    // A signal that can't be delivered, to a setuid command say, is no reason to let go.
    child.on("error", () => {});
    return await new Promise((resolve) =>
      child?.on("exit", (code, signal) => resolve(signal ?? code ?? 0)),
    );
  } catch (cause) {
    throw new Error(`cannot run "${program}": ${describeError(cause)}`, { cause });
  } finally {
    for (const signal of FORWARDED) process.off(signal, forward);
    watchdog.dismiss();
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

/** The terminal has signalled the command too, and many programs take a second Ctrl-C as "abandon". */
function cameFromKeyboard(signal: NodeJS.Signals): boolean {
  if (signal !== "SIGINT" && signal !== "SIGQUIT") return false;
  const onTerminal = isatty(0) || isatty(1) || isatty(2);
  return onTerminal && (processStat(process.pid)?.inForeground ?? true);
}
