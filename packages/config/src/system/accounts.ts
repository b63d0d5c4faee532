import { userInfo } from "node:os";
import { ignore } from "@hgkit/system";
import type { Host } from "./host.ts";

export interface Account {
  readonly name: string;
  readonly id: number;
  readonly home?: string | undefined;
}

/** Node can look up only the current user, so the others come from the classic files. */
export function users(host: Host): Account[] {
  const listed = table(host, "/etc/passwd");
  try {
    const { username, uid, homedir } = userInfo();
    return [...listed, { name: username, id: uid, home: homedir }];
  } catch (error) {
    ignore(error);
    return listed; // A container may run under an id that has no account.
  }
}

export function groups(host: Host): Account[] {
  return table(host, "/etc/group");
}

const tables = new WeakMap<Host, Record<string, Account[]>>();

function table(host: Host, path: string): Account[] {
  const known = tables.get(host) ?? {};
  tables.set(host, known);
  known[path] ??= readTable(host, path);
  return known[path];
}

function readTable(host: Host, path: string): Account[] {
  try {
    const lines = Buffer.from(host.read(path) ?? [])
      .toString()
      .split("\n");
    return lines.flatMap((line) => {
      const [name = "", , id, , , home] = line.split(":");
      return id ? [{ name, id: Number(id), home }] : [];
    });
  } catch (error) {
    ignore(error);
    return [];
  }
}
