import { getSystemErrorMap } from "node:util";
import { isTrailOn, trail } from "./trail.ts";

/** Node has no name for this one. */
const ESTALE = -116;

export function errorCode(error: unknown): string | undefined {
  const { code, errno } = (error ?? {}) as { code?: string; errno?: number };
  return process.platform === "linux" && errno === ESTALE ? "ESTALE" : code;
}

/** "no space left on device (ENOSPC)", without the call and path that Node's message repeats. */
export function describeError(error: unknown): string {
  const code = errorCode(error);
  if (code === "ESTALE") return "the NFS server no longer has that file or folder (ESTALE)";
  for (const [name, meaning] of getSystemErrorMap().values()) {
    if (name === code) return `${meaning} (${code})`;
  }
  return (error as Error | null | undefined)?.message ?? String(error);
}

/** For an error that we go on without. Every such error comes here, so that the trail has it. */
export function ignore(error: unknown): undefined {
  if (!isTrailOn || !error) return;
  const { path, syscall, cause, name, stack = "" } = Object(error) as NodeJS.ErrnoException;
  // Only the system's errors are put into words. Another's message may quote a password.
  const what = syscall ? `${syscall}: ${describeError(error)}` : (errorCode(error) ?? name);
  const why = errorCode(cause) ? `, from ${errorCode(cause)}` : "";
  const place = /^ +at (?!.*\bnode:)(.*)/m.exec(stack)?.[1];
  trail("ignored", String(path ?? "-"), `${what}${why}${place ? `, at ${place}` : ""}`);
}

/** Gives what the call gives, or undefined if it throws. */
export function quietly<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    return ignore(error);
  }
}

/** Whether the call returns, as opposed to throwing. */
export function succeeds(call: () => unknown): boolean {
  try {
    call();
    return true;
  } catch (error) {
    ignore(error);
    return false;
  }
}
