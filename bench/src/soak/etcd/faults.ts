/** What the soak does to etcd and to the holders. Each fault is mended before it returns. */
import { appendFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { options } from "../common.ts";
import type { Member } from "./member.ts";
import type { Slot } from "./writers.ts";

export const TTL_MS = Number(options.ttl) * 1000;
/** An election, the lease's end and a breaker's wait all fit in. */
const LONGEST_FAULT_MS = 5 * TTL_MS;

export interface World {
  readonly root: string;
  readonly members: readonly Member[];
  /** The first of them each know only the member with their number. */
  readonly slots: readonly Slot[];
}

type Random = () => number;
export type Fault = (world: World, random: Random) => Promise<void>;

const pick = <T>(list: readonly T[], random: Random) =>
  list[Math.floor(random() * list.length)] as T;
/** Mostly short, for many faults an hour, and often long enough to cost a lease. */
const lasting = (random: Random) => random() ** 3 * LONGEST_FAULT_MS;

export async function leaderOf({ members }: Pick<World, "members">): Promise<Member | undefined> {
  const leads = await Promise.all(members.map((member) => member.leads()));
  return members[leads.indexOf(true)];
}

/** Has the writer get the lock if it soon can, and keep it while `fault` runs. */
async function whileHolding(world: World, slot: Slot, fault: () => Promise<void>): Promise<void> {
  const marker = join(world.root, `linger-${slot.number}`);
  writeFileSync(marker, "");
  for (let waitedMs = 0; waitedMs < 300 && !slot.holdsTheLock(); waitedMs += 10)
    await setTimeout(10);
  await fault();
  rmSync(marker, { force: true });
}

/** Hits the leader half of the time, while the writer that depends on that member is at work. */
function onMember(cause: (member: Member, world: World) => Promise<() => unknown>): Fault {
  return async (world, random) => {
    const [other, wantsLeader, ms] = [pick(world.members, random), random() < 0.5, lasting(random)];
    const member = (wantsLeader && (await leaderOf(world))) || other;
    await whileHolding(world, world.slots[world.members.indexOf(member)] as Slot, async () => {
      const mend = await cause(member, world);
      await setTimeout(ms);
      await mend();
    });
  };
}

export const ON_ETCD: Record<string, Fault> = {
  stalledDisks: onMember((member) => member.stallDisk()),
  partitionedMembers: onMember(async ({ host }, { members }) =>
    host.ignore(members.map((each) => each.host).filter((each) => each !== host)),
  ),
  restartedMembers: onMember(async (member) => {
    await member.kill();
    return () => member.start();
  }),
};

export const ON_HOLDERS: Record<string, Fault> = {
  async killedHolders(world, random) {
    const [other, wantsHolder] = [pick(world.slots, random), random() < 0.5];
    const slot = (wantsHolder && world.slots.find((each) => each.holdsTheLock())) || other;
    await slot.kill();
    await slot.start();
  },
  async stoppedHolders(world, random) {
    const [slot, ms] = [pick(world.slots, random), lasting(random)];
    await whileHolding(world, slot, async () => {
      slot.signal("SIGSTOP");
      await setTimeout(Math.min(ms, TTL_MS));
      if (ms > TTL_MS) appendFileSync(join(world.root, "record"), `frozen ${slot.name}\n`);
      await setTimeout(Math.max(0, ms - TTL_MS));
      slot.signal("SIGCONT");
    });
  },
  async partitionedHolders(world, random) {
    const [slot, ms] = [
      pick(
        world.slots.filter(({ role }) => role.host),
        random,
      ),
      lasting(random),
    ];
    await whileHolding(world, slot, () => cutOff(world, slot, ms));
  },
};

async function cutOff({ members }: World, { role }: Slot, ms: number): Promise<void> {
  const remedies = members.map(({ host }) => host.ignore(role.host ? [role.host] : []));
  await setTimeout(ms);
  for (const mend of remedies) mend();
}

async function untilItHolds(slot: Slot): Promise<void> {
  // The section that we saw may have been ending.
  do await setTimeout(300);
  while (!slot.holdsTheLock());
}

/** A lender loses its lease and then its lock, while its script goes on starting short commands. */
export async function cutOffLenderForLong(world: World): Promise<void> {
  const slot = world.slots.findLast(({ role }) => role.host) as Slot;
  const marker = join(world.root, `short-commands-${slot.number}`);
  writeFileSync(marker, "");
  // A section that began before the marker must end first.
  await setTimeout(300);
  await whileHolding(world, slot, async () => {
    await untilItHolds(slot);
    await cutOff(world, slot, 0.7 * LONGEST_FAULT_MS);
  });
  rmSync(marker);
}

/**
 * The hardest case, once for certain: the leader's disk stalls for long under a holder that knows
 * only it.
 */
export async function stallLeaderForLong(world: World): Promise<void> {
  let leader: Member | undefined;
  while (!leader) leader = await leaderOf(world);
  const member = leader;
  const slot = world.slots[world.members.indexOf(leader)] as Slot;
  const stall = async () => {
    await untilItHolds(slot);
    const mend = await member.stallDisk(true);
    await setTimeout(1.5 * LONGEST_FAULT_MS);
    await mend();
  };
  await whileHolding(world, slot, stall);
}
