import { execFileSync } from "node:child_process";
import { expect } from "vitest";
import { describeNeeding, succeeds } from "./needs.ts";
import { freePort } from "./ports.ts";
import { start } from "./processes.ts";
import { scratch } from "./scratch.ts";

const hasEtcd = succeeds("sh", "-c", "command -v etcd && command -v etcdctl");

export const describeWithEtcd = (name, suite) => describeNeeding("etcd", hasEtcd, name, suite);

/**
 * Starts a cluster on loopback. `tls` is `[certificate, key]`, which clients must then show too.
 * Single members that `advertise` one peer URL get one cluster id, as those with the defaults do.
 */
export async function startEtcd(size = 1, tls = undefined, advertise = undefined) {
  const places = [];
  for (let index = 0; index < size; index++) {
    const [url, peer] = [tls ? "https" : "http", "http"].map(
      async (scheme) => `${scheme}://127.0.0.1:${await freePort()}`,
    );
    places.push({ name: `m${index}`, url: await url, peer: await peer });
  }
  const members = places.map(({ name, url, peer }) => {
    const flags = {
      name,
      "data-dir": `${scratch()}/data`,
      "listen-client-urls": url,
      "advertise-client-urls": url,
      "listen-peer-urls": peer,
      "initial-advertise-peer-urls": advertise ?? peer,
      "initial-cluster": places.map((each) => `${each.name}=${advertise ?? each.peer}`).join(),
      "bcrypt-cost": 4,
      ...(tls && { "cert-file": tls[0], "key-file": tls[1], "trusted-ca-file": tls[0] }),
    };
    const launch = () =>
      start(
        "etcd",
        Object.entries(flags).map(([flag, value]) => `--${flag}=${value}`),
      );
    return { url, flags, launch, ...launch() };
  });
  const urls = members.map(({ url }) => url).join();
  const secure = tls ? ["--cacert", tls[0], "--cert", tls[0], "--key", tls[1]] : [];
  const etcdctl = (...args) =>
    execFileSync("etcdctl", ["--endpoints", urls, ...secure, ...args], {
      encoding: "utf8",
      stdio: "pipe",
    });
  await expect.poll(() => etcdctl("endpoint", "status"), { timeout: 60_000 }).toContain("true");
  await Promise.all(members.map(({ printed }) => printed("ready to serve client requests")));
  return {
    members,
    urls,
    etcdctl,
    leases: () => etcdctl("lease", "list").match(/^\w{16}$/gm) ?? [],
  };
}
