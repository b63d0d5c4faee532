import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { options, UNSHARE } from "./common.ts";

if (options.etcd) {
  const [program = "", ...flags] = UNSHARE;
  const script = fileURLToPath(new URL("etcd/main.js", import.meta.url));
  // A shell is the first process there, to collect the orphans of killed writers.
  const command = [
    "sh",
    "-c",
    '"$@"; exit',
    "-",
    process.execPath,
    script,
    ...process.argv.slice(2),
  ];
  process.exitCode =
    spawnSync(program, [...flags, "--net", ...command], { stdio: "inherit" }).status ?? 1;
} else {
  await import("./kills.ts");
}
