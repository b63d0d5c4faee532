/**
 * Machines with an etcd witness write to one repository beside real hg, while three etcd members
 * and the holders themselves suffer faults. It runs in namespaces of its own, which end with it.
 */
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { Repository } from "hgkit";
import { seededRandom } from "../../graph/workloads.ts";
import { hg, scratchFolder } from "../../peers.ts";
import { fail, failStuck, newRepository, options, waitForOrphansIn } from "../common.ts";
import { audit } from "./audit.ts";
import {
  cutOffLenderForLong,
  type Fault,
  leaderOf,
  ON_ETCD,
  ON_HOLDERS,
  stallLeaderForLong,
  TTL_MS,
} from "./faults.ts";
import { Member } from "./member.ts";
import { Host, startSwitch } from "./network.ts";
import { Slot } from "./writers.ts";

/** A copy of the build with a mistake in it, to show that the soak can fail. */
function buildWith(right: RegExp, wrong: (...found: string[]) => string): string {
  const copy = scratchFolder();
  cpSync(fileURLToPath(new URL("../../../../dist/bundler", import.meta.url)), copy, {
    recursive: true,
  });
  writeFileSync(join(copy, "package.json"), '{ "type": "module" }');
  for (const name of readdirSync(copy)) {
    const code = readFileSync(join(copy, name), "utf8");
    writeFileSync(join(copy, name), code.replace(right, wrong));
  }
  return join(copy, "index.js");
}

function chooseBuild(): string {
  // It reads the cluster's mark only once, and so needs no quorum.
  const readOnce = (read = "") =>
    `(globalThis.mark??${read}.then(r=>(r.kvs&&(globalThis.mark=Promise.resolve(r)),r)))`;
  if (options["without-quorum"])
    return buildWith(/[\w$]+\(\\?"kv\/range\\?",\{[^}]*\}\)/, readOnce);
  // Its hg looks at the lease only after it has begun.
  if (options["without-lease-check"])
    return buildWith(
      /import LeaseWatch, is_lease_lost, is_lease_sure/,
      () => "import LeaseWatch; is_lease_lost = lambda _: False; is_lease_sure = lambda _: True",
    );
  return "hgkit";
}

const startHosts = async (count: number) => Promise.all(Array.from({ length: count }, Host.start));

for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => fail("it was interrupted"));
startSwitch();
const cluster = await startHosts(3);
const members = cluster.map((host) => new Member(host, cluster));
while (!(await leaderOf({ members }))) await setTimeout(100);

const root = newRepository();
writeFileSync(join(root, "record"), "");
const witness = members.map(({ url }) => url).join();
const entry = chooseBuild();
const argsFor = (urls: string) => [urls, String(TTL_MS), entry];
const machines = (await startHosts(4)).map((host, index) => ({
  host,
  args: argsFor(members[index]?.url ?? witness),
}));
const slots = [...machines, { args: argsFor(witness) }, {}].map(
  (role, number) => new Slot(root, number, role),
);
await Promise.all(slots.map((slot) => slot.start()));

const world = { root, members, slots };
const counts: Record<string, number> = {};
let faults = 0;

/** False once there have been enough faults. */
function countFault(name: string): boolean {
  if (faults >= Number(options.faults)) return false;
  faults++;
  counts[name] = (counts[name] ?? 0) + 1;
  return true;
}

// The hardest cases come once for certain.
while (options["without-lease-check"] && countFault("partitionedHolders"))
  await cutOffLenderForLong(world);
if (countFault("stalledDisks")) await stallLeaderForLong(world);
if (countFault("partitionedHolders")) await cutOffLenderForLong(world);

/** Faults of one lane come one after another, and overlap with the other lane's. */
async function lane(kinds: Record<string, Fault>, seed: number): Promise<void> {
  const below = seededRandom(seed);
  const random = () => below(2 ** 20) / 2 ** 20;
  const entries = Object.entries(kinds);
  for (;;) {
    const [name, fault] = entries[Math.floor(random() * entries.length)] as [string, Fault];
    if (!countFault(name)) return;
    await fault(world, random);
    await setTimeout((random() * TTL_MS) / 2);
  }
}

await Promise.all([
  lane(ON_ETCD, Number(options.seed)),
  lane(ON_HOLDERS, Number(options.seed) + 1),
]);
await Promise.all(slots.map((slot) => slot.kill()));

// Whatever was left must go without force.
const repo = Repository.open(root);
const totalsSoFar = () => ({
  ...audit(readFileSync(join(root, "record"), "latin1")),
  faults,
  ...counts,
});
await repo
  .withLocks(() => {}, { witness, witnessTtlMs: TTL_MS, timeoutMs: 60_000 })
  .catch(() => failStuck(repo, totalsSoFar));
await waitForOrphansIn(root);
if (repo.inspectLocks().lock.needsRecovery) hg("-R", root, "recover");
hg("-R", root, "verify");
const totals = totalsSoFar();
console.log(JSON.stringify(totals));
if (totals.overlaps + totals.writesAfterLate > 0) fail("the lock didn't exclude");
process.exit();
