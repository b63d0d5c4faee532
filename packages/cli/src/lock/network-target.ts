import { tmpdir } from "node:os";
import { join } from "node:path";
import * as netlock from "@hgkit/netlock";
import { type Command, Option } from "commander";
import { notify } from "../output.ts";
import { advised } from "./advice.ts";
import { oneLock, type Target } from "./target.ts";

export interface NetworkFlags {
  hardLink?: string;
  ftp?: string;
  resource?: string;
  shared?: boolean;
  folder?: string;
  dependencies?: string;
}

export function addNetworkOptions(command: Command): Command {
  const others = ["repository", "file", "wlock", "store"];
  return command
    .optionsGroup("Network locks:")
    .addOption(
      new Option(
        "--hard-link <path>",
        "use a hard-link lock, as OCaml's Lock_file.Nfs does",
      ).conflicts([...others, "ftp", "resource"]),
    )
    .addOption(
      new Option(
        "--ftp <url>",
        "use a lock on an FTP server; keep its password in ~/.netrc",
      ).conflicts([...others, "resource"]),
    )
    .addOption(
      new Option(
        "--resource <name>",
        "use a named resource's lock, as PowerShell's ResourceLocker does",
      ).conflicts(others),
    )
    .option("--shared", "with --resource: let other shared holders in too")
    .option("--folder <template>", "with --resource: its lock folder, with {0} for the name")
    .option("--dependencies <file>", "with --resource: the dependency map, in JSON");
}

/** The network lock that the flags name, if any. */
export function networkTarget(flags: NetworkFlags): Target | undefined {
  const { hardLink, ftp, resource, shared, folder, dependencies } = flags;
  if (resource === undefined && (shared ?? folder ?? dependencies) !== undefined) {
    throw new Error("--shared, --folder and --dependencies go with --resource");
  }
  const name = hardLink ?? ftp ?? resource;
  if (name === undefined) return undefined;

  if (hardLink !== undefined) {
    return {
      inspect: () => oneLock(netlock.inspectHardLink(name)),
      hold: (section, options) =>
        netlock.withHardLinkFor(
          name,
          (lock, namePid) => section([lock.path], undefined, namePid),
          options,
        ),
    };
  }
  if (ftp !== undefined) {
    // The server has no `.break` for our watchdog to hold, so a local one stands in.
    const standIn = join(tmpdir(), `hgkit-${process.pid}-${Math.random().toString(36).slice(2)}`);
    return {
      inspect: async () => oneLock(await netlock.inspectFtp(name)),
      hold: (section, options) =>
        netlock.withFtp(name, () => section([standIn]), {
          ...options,
          outlast: `${standIn}.break`,
        }),
    };
  }
  return {
    async inspect() {
      const json = netlock
        .inspectResource(name, {
          folder,
          dependencies,
          onNewFolder: (_path, warning) => notify(warning),
        })
        .map((status) => ({
          ...advised(status),
          blocking: status.blocking && (!shared || status.type === "Host"),
        }));
      return { json, locks: json.map((status) => [status.path, status]) };
    },
    hold: (section, options) =>
      netlock.withResource(name, (lock) => section([...lock.paths]), {
        ...options,
        shared,
        folder,
        dependencies,
        caller: "hgkit lock run",
        onNewFolder: (_path, warning) => notify(warning),
      }),
  };
}
