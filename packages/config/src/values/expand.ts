import { dirname, join } from "node:path";
import { users } from "../system/accounts.ts";
import type { Host } from "../system/host.ts";

/** Expands variables and then `~`. What can't be expanded stays as it is. */
export function expandPath(path: string, host: Host): string {
  return expandHome(expandVariables(path, host), host);
}

export function expandVariables(path: string, host: Host): string {
  const variables = host.isWindows
    ? /\$(\w+)|\$\{([^}$]*)\}|%([^%]+)%/g
    : /\$(\w+)|\$\{([^}$]*)\}/g;
  return path.replace(variables, (whole, bare, braced, percent) => {
    return host.variable(bare ?? braced ?? percent) ?? whole;
  });
}

export function expandHome(path: string, host: Host): string {
  const [prefix, user] = (host.isWindows ? /^~([^/\\]*)/ : /^~([^/]*)/).exec(path) ?? [];
  const home = prefix && (host.isWindows ? windowsHome(user, host) : posixHome(user, host));
  if (prefix === undefined || home === undefined) return path;
  return home.replace(/\/$/, "") + path.slice(prefix.length) || "/";
}

function posixHome(user: string | undefined, host: Host): string | undefined {
  if (user) return users(host).find(({ name }) => name === user)?.home;
  return host.variable("HOME") ?? users(host).find(({ id }) => id === process.getuid?.())?.home;
}

function windowsHome(user: string | undefined, host: Host): string | undefined {
  const homePath = host.variable("HOMEPATH");
  const own =
    host.variable("USERPROFILE") ?? (homePath && (host.variable("HOMEDRIVE") ?? "") + homePath);
  return own && user ? join(dirname(own), user) : own;
}
