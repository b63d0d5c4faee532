/** Talks to all of a cluster's endpoints at once, so that one that is silent costs no time. */
import type { Cluster, Tls } from "../settings.ts";
import { currentCertificates } from "./certificates.ts";
import { EtcdError, noProofFrom } from "./failure.ts";
import { post, type Reply } from "./http.ts";

export type Call = (method: string, body: object) => Promise<Reply>;

const NEEDS_NEW_TOKEN = /invalid auth token|auth store is old|user name is empty/;

export class Client {
  /**
   * A token counts only at the member that gave it. It is empty where logins are off. `signal` is
   * that of the exchange in which we got it.
   */
  readonly #tokens = new Map<string, { token: string; signal: AbortSignal }>();
  #tls: Tls;

  constructor(readonly cluster: Cluster) {
    this.#tls = cluster.tls;
  }

  /** Runs the whole exchange at every endpoint at once, and gives the first success. */
  async atAnyEndpoint<T>(timeoutMs: number, exchange: (call: Call) => Promise<T>): Promise<T> {
    const { endpoints, login, tlsFiles } = this.cluster;
    this.#tls = currentCertificates(tlsFiles, this.#tls);
    const tries = endpoints.map(async (endpoint) => {
      const signal = AbortSignal.timeout(Math.ceil(timeoutMs));
      try {
        return await exchange((method, body) => this.#call(endpoint, method, body, signal));
      } catch (error) {
        throw signal.aborted ? new EtcdError("no answer", "silent") : error;
      }
    });
    try {
      return await Promise.any(tries);
    } catch (error) {
      const failures = (error as AggregateError).errors.map(noProofFrom);
      const all = failures.map(({ why }, index) => `${endpoints[index]}: ${why}`).join("; ");
      const reasons = failures.map(({ reason }) => reason);
      const worst = (["refused", "silent"] as const).find((each) => reasons.includes(each));
      throw new EtcdError(login ? all.replaceAll(login.password, "***") : all, worst ?? "absent");
    }
  }

  async #call(endpoint: string, method: string, body: object, signal: AbortSignal): Promise<Reply> {
    const { login } = this.cluster;
    const send = (name: string, data: object, token?: string) =>
      post(`${endpoint}/v3/${name}`, data, {
        ...this.#tls,
        signal,
        headers: token ? { authorization: token } : {},
      });
    if (!login) return await send(method, body);
    const known = this.#tokens.get(endpoint);
    if (known !== undefined) {
      try {
        return await send(method, body, known.token);
      } catch (error) {
        // An etcd that was restored from a snapshot never answers a token from later than that.
        const isUnanswered = !(error instanceof EtcdError) && known.signal !== signal;
        if (isUnanswered) this.#tokens.delete(endpoint);
        if (!NEEDS_NEW_TOKEN.test((error as Error).message)) throw error;
      }
    }
    const { token = "" } = await send("auth/authenticate", login).catch((error: Error) => {
      if (/authentication is not enabled/.test(error.message)) return { token: "" };
      throw error;
    });
    this.#tokens.set(endpoint, { token, signal });
    return await send(method, body, token);
  }
}
