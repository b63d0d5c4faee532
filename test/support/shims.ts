import fs from "node:fs";
import { join } from "node:path";
import { REAL_HG } from "./hg.ts";
import { scratch } from "./scratch.ts";

export const isRunning = (pid) => fs.existsSync(`/proc/${pid}/exe`);

/** A script that notes the PID of each start, runs `before`, and becomes the real hg. */
export function notingHg(before = "") {
  const folder = scratch({ starts: "" });
  const program = join(folder, "hg");
  const script = `#!/bin/sh\necho $$ >>${folder}/starts\n${before}\nexec ${REAL_HG} "$@"\n`;
  fs.writeFileSync(program, script, { mode: 0o755 });
  const pids = () => fs.readFileSync(join(folder, "starts"), "utf8").split("\n").filter(Boolean);
  return { program, pids };
}

/** A line of sh that waits for a file, or for the end of its folder. */
export const waitingFor = (folder, name) =>
  `until [ -e ${folder}/${name} ] || [ ! -d ${folder} ]; do sleep 0.05; done`;
