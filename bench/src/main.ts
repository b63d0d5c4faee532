import { cpus } from "node:os";
import { benchmarkLocks } from "./lock/index.ts";
import { hg } from "./peers.ts";

const mercurial = hg("version", "--template", "{ver}");
console.log(
  `${cpus().length} x ${cpus()[0]?.model}, Node ${process.version}, Mercurial ${mercurial}`,
);
await benchmarkLocks();
