/** One request to etcd's JSON gateway. */

import dns from "node:dns";
import http from "node:http";
import https from "node:https";
import type { LookupFunction } from "node:net";
import { ignore } from "@hgkit/system";
import { EtcdError } from "./failure.ts";

const MAX_REPLY_BYTES = 65_536;
const MAX_QUOTED = 200;
/** gRPC's codes for a bad argument, no permission, an unknown call and no login. */
const REFUSALS = [3, 7, 12, 16];

/** Numbers come as text, and are left out when they are 0. */
export interface Reply {
  readonly header: { readonly cluster_id: string };
  readonly TTL?: string;
  readonly grantedTTL?: string;
  readonly token?: string;
  readonly kvs?: readonly { readonly value?: string }[];
}

export async function post(
  url: string,
  body: object,
  options: https.RequestOptions,
): Promise<Reply> {
  const { request } = url.startsWith("https:") ? https : http;
  const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
    request(url, { ...options, method: "POST", agent: false, lookup }, resolve)
      .on("error", reject)
      .end(JSON.stringify(body));
  });
  let text = "";
  for await (const piece of response) {
    text += piece;
    if (text.length > MAX_REPLY_BYTES) break;
  }
  return parse(text, response.statusCode ?? 0);
}

interface Complaint {
  readonly message?: string;
  readonly code?: number;
  readonly grpc_code?: number;
}

function parse(text: string, status: number): Reply {
  let json: Complaint & Partial<Reply> & { result?: Reply; error?: string | Complaint } = {};
  try {
    json = JSON.parse(text.split("\n", 1).join("")) ?? {};
  } catch (error) {
    // etcd refuses some requests in plain text.
    ignore(error);
  }
  const reply = json.result ?? json;
  if (/^\d+$/.test(reply.header?.cluster_id ?? "")) return reply as Reply;
  // A stream's error is an object. Otherwise 3.4 and 3.5 have the text in `error`, and 3.6 doesn't.
  const { error } = json;
  const { message = error, code, grpc_code } = (typeof error === "object" && error) || json;
  const isRefusal = message ? REFUSALS.includes(grpc_code ?? code ?? 0) : status < 500;
  const hint = status === 404 ? "; is this etcd, with enable-grpc-gateway set?" : "";
  const said = message ?? `HTTP ${status}: ${text.trim().slice(0, MAX_QUOTED)}${hint}`;
  throw new EtcdError(String(said), isRefusal ? "refused" : "silent");
}

const addresses = new Map<string, dns.LookupAddress[]>();
const lookups = new Map<string, Promise<dns.LookupAddress[]>>();

/**
 * A look-up waits for the thread pool, which the program's own work can fill. So we connect to the
 * addresses last found, and let the new answer serve the next request.
 */
const lookup: LookupFunction = (host, { all }, done) => {
  const fresh =
    lookups.get(host) ??
    dns.promises.lookup(host, { all: true }).finally(() => lookups.delete(host));
  lookups.set(host, fresh);
  fresh.then((found) => addresses.set(host, found)).catch(ignore);
  Promise.resolve(addresses.get(host) ?? fresh).then(
    (found) => done(null, all ? found : (found[0]?.address ?? ""), found[0]?.family),
    (error) => done(error, ""),
  );
};
