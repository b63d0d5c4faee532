import { getSystemErrorMap } from "node:util";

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

export function quietly<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}
