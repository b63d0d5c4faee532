import { getSystemErrorMap } from "node:util";

export function errorCode(error: unknown): string | undefined {
  return (error as { code?: string } | null | undefined)?.code;
}

/**
 * "no space left on device (ENOSPC)", without the call and path that Node's own message repeats.
 */
export function describeError(error: unknown): string {
  const code = errorCode(error);
  for (const [name, meaning] of getSystemErrorMap().values()) {
    if (name === code) return `${meaning} (${code})`;
  }
  return error instanceof Error ? error.message : String(error);
}

export function systemError(code: string): Error {
  return Object.assign(new Error(code), { code });
}
