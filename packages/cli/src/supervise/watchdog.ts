import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";

interface Watchdog {
  /** Marks the command and all that it starts. */
  readonly env: Record<string, string>;
  watch(pid: number): void;
  dismiss(): void;
}

/** Starts the process that ends the command if we are killed; see `watchdog-main.ts`. */
export async function startWatchdog(breakable: string[]): Promise<Watchdog> {
  // Node puts its children in a job object there, which ends them along with it.
  if (process.platform === "win32") return { env: {}, watch() {}, dismiss() {} };
  const marker = `HGKIT_RUN_${process.pid}_${Math.random().toString(36).slice(2)}`;
  const script = fileURLToPath(new URL("watchdog-main.js", import.meta.url));
  // In a session of its own, so that killing our process group spares it.
  const child = spawn(process.execPath, [script, marker, ...breakable], {
    detached: true,
    stdio: ["pipe", "pipe", "ignore"],
    env: { PATH: process.env.PATH },
  });
  child.stdin.on("error", () => {});
  await new Promise((resolve, reject) => {
    child.stdout.once("data", resolve);
    child.on("error", reject).on("exit", () => reject(new Error("cannot start the watchdog")));
  });
  return {
    env: { [marker]: "1" },
    watch: (pid) => child.stdin.write(`${pid}\n`),
    dismiss: () => child.kill("SIGKILL"),
  };
}
