/** Sorts what goes wrong with etcd by whether waiting can help. */
import type { NoProof } from "../witness.ts";

export class EtcdError extends Error {
  constructor(
    message: string,
    readonly reason: NoProof["reason"],
  ) {
    super(message);
  }
}

const NETWORK_TROUBLE = /^E(CONN|HOST|NET|TIMEDOUT|PIPE|NOTFOUND|AI_|ADDR|INVAL|MFILE|NFILE)/;

/** Any other error, such as a certificate that isn't trusted, will come again. */
export function noProofFrom(error: unknown): NoProof {
  const { message, code = "" } = error as { message: string; code?: string };
  const why = (message || code).trim();
  if (error instanceof EtcdError) return { reason: error.reason, why };
  if (code === "ECONNREFUSED") return { reason: "absent", why };
  return { reason: NETWORK_TROUBLE.test(code) ? "silent" : "refused", why };
}
