// One client's process. It calls the functions that it is sent, in its own mount.
import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import * as hgkit from "hgkit";
import * as netlock from "hgkit/netlock";

const run = (...words) => spawnSync(words[0], words.slice(1), { encoding: "utf8" });
const context = { ...hgkit, ...netlock, fs, run, spawn, kept: {} };

process.on("message", async ({ id, source, args }) => {
  try {
    const call = new Function(`return ${source}`)();
    process.send({ id, value: await call(context, ...args) });
  } catch (error) {
    process.send({ id, value: /^LOCK_(HELD|LOST)$/.test(error.code) ? error.code : error.stack });
  }
});
