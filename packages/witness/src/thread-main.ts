/** The helper thread: it renews leases, and asks sockets and etcd about other holders. */
import { type MessagePort, parentPort } from "node:worker_threads";
import { type Call, Client } from "./lease/client.ts";
import { readMark, UNMARKED } from "./lease/quorum.ts";
import { type Lease, Renewal } from "./lease/renewal.ts";
import type { Cluster } from "./settings.ts";
import { knock } from "./socket/knock.ts";

export type Request =
  | { kind: "knock"; path: string }
  | { kind: "look"; cluster: Cluster; lease: Lease }
  | { kind: "lease"; cluster: Cluster; deadline: BigInt64Array; id: string | undefined }
  | { kind: "end"; id: string; revoke: boolean; timeoutMs: number };

export interface Answer {
  readonly isAlive?: boolean | undefined;
  readonly lease?: Lease;
  readonly failure?: string;
}

const LOOK_TIMEOUT_MS = 1500;

const clients = new Map<string, Client>();
const renewals = new Map<string, Renewal>();

function clientOf(cluster: Cluster): Client {
  const key = JSON.stringify(cluster);
  const client = clients.get(key) ?? new Client(cluster);
  clients.set(key, client);
  return client;
}

async function look(call: Call, { cluster, mark, id }: Lease): Promise<Answer> {
  const { header, TTL } = await call("lease/timetolive", { ID: id });
  const isAlive = TTL !== "-1";
  const isSameCluster =
    header.cluster_id === cluster &&
    (isAlive || mark === UNMARKED || mark === (await readMark(call)));
  return isSameCluster ? { isAlive } : { failure: "its lease is from another etcd cluster" };
}

async function serve(request: Request): Promise<Answer> {
  switch (request.kind) {
    case "knock":
      return { isAlive: await knock(request.path) };
    case "look":
      return await clientOf(request.cluster).atOneEndpoint(LOOK_TIMEOUT_MS, (call) =>
        look(call, request.lease),
      );
    case "lease": {
      const renewal = await Renewal.start(clientOf(request.cluster), request.deadline, request.id);
      const { lease } = renewal;
      renewals.set(lease.id, renewal);
      void renewal.keep();
      void renewal.whenLost().then(() => parentPort?.postMessage(lease.id));
      return { lease };
    }
    case "end": {
      const renewal = renewals.get(request.id);
      renewals.delete(request.id);
      await renewal?.end(request.revoke, request.timeoutMs);
      return {};
    }
  }
}

parentPort?.on(
  "message",
  async ({
    request,
    port,
    answered,
  }: {
    request: Request;
    port: MessagePort;
    answered: Int32Array;
  }) => {
    port.postMessage(await serve(request).catch((error: Error) => ({ failure: error.message })));
    Atomics.store(answered, 0, 1);
    Atomics.notify(answered, 0);
  },
);
