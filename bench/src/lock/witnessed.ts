import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { setTimeout } from "node:timers/promises";
import { acquire, type LockOptions } from "hgkit/lock";
import { elapsedMs, inTurns, printTable } from "../measure.ts";
import { ENV, scratchFolder } from "../peers.ts";
import { microseconds } from "./uncontended.ts";

const TTL_MS = 2000;
const CONTAINER = ["--pid", "--fork", "--mount-proc", "--kill-child"];

async function freeUrl(): Promise<string> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  server.close();
  return `http://127.0.0.1:${port}`;
}

async function startEtcd(): Promise<{ url: string; stop(): void }> {
  const [url, peer] = await Promise.all([freeUrl(), freeUrl()]);
  const flags = [
    `--data-dir=${scratchFolder()}`,
    `--listen-client-urls=${url}`,
    `--advertise-client-urls=${url}`,
    `--listen-peer-urls=${peer}`,
  ];
  const etcd = spawn("etcd", flags, { stdio: ["ignore", "ignore", "pipe"] });
  await new Promise((resolve, reject) => {
    etcd.stderr.on("data", (text) => `${text}`.includes("ready to serve client") && resolve(0));
    etcd.on("error", reject).on("exit", () => reject(new Error("etcd ended")));
  });
  return { url, stop: () => etcd.kill() };
}

/** From the killing of a container that holds the lock, to a waiter's holding it. */
async function recoveryMs(path: string, options: LockOptions): Promise<number> {
  const source = `import("hgkit/lock")
    .then(({ acquire }) => acquire(...${JSON.stringify([path, options])}))
    .then(() => console.log("held") ?? setInterval(() => {}, 1000))`;
  const holder = spawn("unshare", [...CONTAINER, process.execPath, "-e", source], {
    cwd: new URL(".", import.meta.url),
    env: ENV,
    stdio: ["ignore", "pipe", "inherit"],
  });
  await once(holder.stdout, "readable");
  if (!holder.stdout.read()) throw new Error("the container didn't start");
  const waiting = acquire(path, options);
  await setTimeout(300 + Math.random() * TTL_MS);
  holder.kill("SIGKILL");
  return elapsedMs(async () => (await waiting).release());
}

export async function witnessed(path: string): Promise<void> {
  const etcd = await startEtcd();
  const kinds = {
    none: {},
    local: { witness: "local" },
    etcd: { witness: etcd.url, witnessTtlMs: TTL_MS },
  };
  const cycle = (options: LockOptions) => async () => (await acquire(path, options)).release();
  try {
    const firstMs = {
      none: await elapsedMs(cycle(kinds.none)),
      local: await elapsedMs(cycle(kinds.local)),
      etcd: await elapsedMs(cycle(kinds.etcd)),
    };
    const costs = await inTurns(21, {
      none: microseconds(cycle(kinds.none)),
      local: microseconds(cycle(kinds.local)),
      etcd: microseconds(cycle(kinds.etcd)),
    });
    const recoveries = await inTurns(5, {
      local: () => recoveryMs(path, kinds.local),
      etcd: () => recoveryMs(path, kinds.etcd),
    });
    const rows = (["none", "local", "etcd"] as const).map((kind) => [
      kind,
      firstMs[kind],
      costs[kind],
      costs[kind] / costs.none,
      kind === "none" ? "never" : recoveries[kind],
    ]);
    const header = ["Witness", "First lock ms", "Later locks µs", "Times none", "Recovery ms"];
    printTable("With a witness", header, rows);
  } finally {
    etcd.stop();
  }
}
