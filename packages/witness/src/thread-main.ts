/** The helper thread: it renews leases, and asks sockets and etcd about other holders. */
import { type MessagePort, workerData } from "node:worker_threads";
import { Client } from "./lease/client.ts";
import { noProofFrom } from "./lease/failure.ts";
import { isLeaseAlive, type Lease } from "./lease/quorum.ts";
import { Renewal } from "./lease/renewal.ts";
import type { Cluster } from "./settings.ts";
import { type ProbeResult, probe } from "./socket/probe.ts";
import type { NoProof } from "./witness.ts";

export type Request =
  | { kind: "greet" }
  | { kind: "probe"; path: string }
  | { kind: "look"; cluster: Cluster; lease: Lease }
  | { kind: "lease"; cluster: Cluster; validity: SharedArrayBuffer; shared: Lease | undefined }
  /** Is answered when the lease is lost or ended. */
  | { kind: "keep"; id: string }
  | { kind: "publish"; id: string; file: string; isWanted: boolean }
  | { kind: "end"; id: string; revoke: boolean };

export interface Answer {
  readonly probe?: ProbeResult | undefined;
  readonly isAlive?: boolean;
  readonly lease?: Lease;
  readonly failure?: NoProof;
}

const { port, answerCount } = workerData as { port: MessagePort; answerCount: Int32Array };
const clients = new Map<string, Client>();
const renewals = new Map<string, Renewal>();

function clientOf(cluster: Cluster): Client {
  const key = JSON.stringify(cluster);
  const client = clients.get(key) ?? new Client(cluster);
  clients.set(key, client);
  return client;
}

async function serve(request: Request): Promise<Answer> {
  switch (request.kind) {
    case "greet":
      return {};
    case "probe":
      return { probe: await probe(request.path) };
    case "look":
      return { isAlive: await isLeaseAlive(clientOf(request.cluster), request.lease) };
    case "lease": {
      const renewal = await Renewal.start(
        clientOf(request.cluster),
        request.validity,
        request.shared,
      );
      renewals.set(renewal.lease.id, renewal);
      return { lease: renewal.lease };
    }
    case "keep":
      await renewals.get(request.id)?.whenOver;
      return {};
    case "publish":
      renewals.get(request.id)?.publishTo(request.file, request.isWanted);
      return {};
    case "end": {
      const renewal = renewals.get(request.id);
      renewals.delete(request.id);
      await renewal?.end(request.revoke);
      return {};
    }
  }
}

port.on("message", async ([id, request]: [number, Request]) => {
  port.postMessage([id, await serve(request).catch((error) => ({ failure: noProofFrom(error) }))]);
  Atomics.add(answerCount, 0, 1);
  Atomics.notify(answerCount, 0);
});
