/** Where hg looks for configuration. Each list goes from the weakest file to the strongest. */
import { isAbsolute, join, parse } from "node:path";
import { type ConfigOptions, Host } from "../system/host.ts";
import { expandHome, expandPath } from "../values/expand.ts";

function rcFiles(host: Host, folder: string): string[] | undefined {
  const names = host.list(folder)?.filter((name) => name.endsWith(".rc"));
  return names?.map((name) => (folder.endsWith("/") ? folder + name : `${folder}/${name}`));
}

/** On Windows, a loan sets `HGRCPATH` to reach hg, and hides that from it. */
function usersHgrcPath(host: Host): string | undefined {
  const path = host.variable("HGRCPATH");
  if (path === undefined || path !== host.variable("HGKIT_HGRCPATH")) return path;
  return JSON.parse(host.variable("HGKIT_USERS_HGRCPATH") ?? "null") ?? undefined;
}

/** The files of `HGRCPATH`, if it is set. */
export function explicitFiles(host: Host): string[] | undefined {
  const entries = usersHgrcPath(host)?.split(host.isWindows ? ";" : ":");
  const paths = entries?.filter((entry) => entry !== "").map((entry) => expandPath(entry, host));
  return paths?.flatMap((path) => rcFiles(host, path) ?? [path]);
}

/** hg's own defaults, which sit inside its Python package. */
export function bundledFiles(host: Host, installRoot: string): string[] {
  const pythons = ["lib", "lib64"].flatMap((lib) => {
    const names = host.list(join(installRoot, lib))?.filter((name) => name.startsWith("python"));
    return [lib, ...(names ?? []).map((name) => join(lib, name))];
  });
  const packages = pythons.flatMap((python) =>
    ["site-packages", "dist-packages", ""].map((folder) => join(python, folder, "mercurial")),
  );
  const found = ["", ...packages].map((folder) =>
    rcFiles(host, join(installRoot, folder, "defaultrc")),
  );
  return found.find((files) => files !== undefined) ?? [];
}

export function systemFiles(host: Host, installRoot: string | undefined): string[] {
  const dropIns = (folder: string) => rcFiles(host, join(folder, "hgrc.d")) ?? [];
  if (!host.isWindows) {
    const roots = installRoot && parse(installRoot).base !== "" ? [installRoot, "/"] : ["/"];
    const folders = roots.map((root) => join(root, "etc", "mercurial"));
    return folders.flatMap((folder) => [join(folder, "hgrc"), ...dropIns(folder)]);
  }
  const programData = host.variable("PROGRAMDATA");
  const shared = programData && join(programData, "Mercurial");
  return [
    ...(installRoot ? [join(installRoot, "mercurial.ini"), ...dropIns(installRoot)] : []),
    ...(shared ? [...dropIns(shared), join(shared, "mercurial.ini"), join(shared, "hgrc")] : []),
  ];
}

export function userFiles(host: Host): [string, ...string[]] {
  const home = expandHome("~", host);
  if (host.isWindows) {
    const filesIn = (folder: string) =>
      [join(folder, "mercurial.ini"), join(folder, ".hgrc")] as const;
    const first = host.variable("HOME") ?? home;
    return [...filesIn(first), ...(first === home || home === "~" ? [] : filesIn(home))];
  }
  const hgrc = expandHome("~/.hgrc", host);
  const xdg = host.variable("XDG_CONFIG_HOME");
  return [hgrc, join(xdg && isAbsolute(xdg) ? xdg : expandHome("~/.config", host), "hg", "hgrc")];
}

/** The user's file that `hg config --edit` would open: the first that exists, else the first. */
export function userConfigPath(options: ConfigOptions = {}): string {
  const host = new Host(options);
  const files = userFiles(host);
  return files.find((path) => host.read(path)) ?? files[0];
}
