import { type Account, groups, users } from "../system/accounts.ts";
import type { Host, Owner } from "../system/host.ts";

/** Whose repository files count. A file can run commands through hooks, so not just anyone's. */
export class Trust {
  readonly users = new Set<string>();
  readonly groups = new Set<string>();

  constructor(
    readonly host: Host,
    readonly ownUid: number | undefined,
  ) {}

  /** Names the file's owner if they aren't trusted. */
  untrustedOwner({ uid, gid }: Owner): string | undefined {
    if (this.host.isWindows || uid === this.ownUid) return undefined;
    if (this.users.has("*") || this.groups.has("*")) return undefined;
    const user = nameOf(users(this.host), uid);
    const group = nameOf(groups(this.host), gid);
    return this.users.has(user) || this.groups.has(group)
      ? undefined
      : `user ${user}, group ${group}`;
  }
}

function nameOf(accounts: Account[], wanted: number): string {
  return accounts.find(({ id }) => id === wanted)?.name ?? String(wanted);
}
