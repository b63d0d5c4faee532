/** etcd's JSON gateway, with fail-over between its endpoints. */
import http from "node:http";
import https from "node:https";
import type { Cluster } from "../settings.ts";

const MAX_REPLY_BYTES = 65_536;

/** Numbers come as text, and are left out when they are 0. */
export interface Reply {
  readonly header: { readonly cluster_id: string };
  readonly ID?: string;
  readonly TTL?: string;
  readonly token?: string;
  readonly kvs?: readonly { readonly value?: string }[];
}

export type Call = (method: string, body: object) => Promise<Reply & { sentAt: number }>;

export class Client {
  #preferred = 0;
  /** A token counts only at the member that gave it. */
  readonly #tokens = new Map<string, string>();

  constructor(readonly cluster: Cluster) {}

  call(method: string, body: object, timeoutMs: number): ReturnType<Call> {
    return this.atOneEndpoint(timeoutMs, (call) => call(method, body));
  }

  /** Tries the whole exchange at each endpoint once, starting with the last that answered. */
  async atOneEndpoint<T>(timeoutMs: number, exchange: (call: Call) => Promise<T>): Promise<T> {
    const { endpoints, login } = this.cluster;
    const failures: string[] = [];
    const first = this.#preferred;
    for (let step = 0; step < endpoints.length; step++) {
      const index = (first + step) % endpoints.length;
      const endpoint = endpoints[index] as string;
      try {
        const reply = await exchange((method, body) =>
          this.#callWithLogin(endpoint, method, body, timeoutMs),
        );
        this.#preferred = index;
        return reply;
      } catch (error) {
        const { message, code } = error as NodeJS.ErrnoException;
        failures.push(`${endpoint}: ${(message || code)?.trim()}`);
      }
    }
    const all = failures.join("; ");
    throw new Error(login ? all.replaceAll(login.password, "***") : all);
  }

  async #callWithLogin(
    endpoint: string,
    method: string,
    body: object,
    timeoutMs: number,
  ): Promise<Reply & { sentAt: number }> {
    const { login } = this.cluster;
    const hadToken = this.#tokens.has(endpoint);
    if (login && !hadToken) {
      const { token = "" } = await this.#post(endpoint, "auth/authenticate", login, timeoutMs);
      this.#tokens.set(endpoint, token);
    }
    try {
      const sentAt = process.uptime() * 1000;
      return { ...(await this.#post(endpoint, method, body, timeoutMs)), sentAt };
    } catch (error) {
      if (!hadToken || !/auth|token/i.test((error as Error).message)) throw error;
      this.#tokens.delete(endpoint); // It has expired.
      return await this.#callWithLogin(endpoint, method, body, timeoutMs);
    }
  }

  async #post(endpoint: string, method: string, body: object, timeoutMs: number): Promise<Reply> {
    const token = this.#tokens.get(endpoint);
    const signal = AbortSignal.timeout(Math.ceil(timeoutMs));
    const options = {
      ...this.cluster.tls,
      method: "POST",
      agent: false,
      signal,
      headers: token ? { authorization: token } : {},
    };
    let text = "";
    try {
      const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
        const { request } = endpoint.startsWith("https:") ? https : http;
        request(`${endpoint}/v3/${method}`, options, resolve)
          .on("error", reject)
          .end(JSON.stringify(body));
      });
      for await (const piece of response) {
        text += piece;
        if (text.length > MAX_REPLY_BYTES) break;
      }
    } catch (error) {
      throw signal.aborted ? new Error("no answer") : error;
    }
    return parse(text);
  }
}

function parse(text: string): Reply {
  let json: { result?: Reply; error?: string | { message?: string } } & Partial<Reply>;
  try {
    json = JSON.parse(text.split("\n", 1).join("")) ?? {};
  } catch {
    throw new Error("the answer isn't etcd's");
  }
  const reply = json.result ?? json;
  if (/^\d+$/.test(reply.header?.cluster_id ?? "")) return reply as Reply;
  const complaint = typeof json.error === "string" ? json.error : json.error?.message;
  throw new Error(complaint ?? "the answer isn't etcd's");
}
