/** Sorts what goes wrong with etcd by whether waiting can help. */
import type { Lack } from "../witness.ts";

export class EtcdError extends Error {
  constructor(
    message: string,
    readonly lack: Lack["lack"],
  ) {
    super(message);
  }
}

const NETWORK_TROUBLE = /^E(CONN|HOST|NET|TIMEDOUT|PIPE|NOTFOUND|AI_|ADDR|INVAL|MFILE|NFILE)/;

/** Any other error, such as a certificate that isn't trusted, will come again. */
export function lackOf(error: unknown): Lack {
  const { message, code = "" } = error as { message: string; code?: string };
  const why = (message || code).trim();
  if (error instanceof EtcdError) return { lack: error.lack, why };
  if (code === "ECONNREFUSED") return { lack: "absent", why };
  return { lack: NETWORK_TROUBLE.test(code) ? "silent" : "refused", why };
}
