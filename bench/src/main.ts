import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { benchmarkAsking } from "./asking.ts";
import { benchmarkConfig } from "./config.ts";
import { benchmarkGraph } from "./graph/index.ts";
import { benchmarkManyNames } from "./graph/many-names.ts";
import { benchmarkLocks } from "./lock/index.ts";
import { benchmarkLending } from "./lock/lending.ts";
import { hg } from "./peers.ts";
import { benchmarkReading } from "./reading.ts";
import { benchmarkRunning } from "./running.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string" } },
});
const benchmarks = {
  lock: benchmarkLocks,
  lending: benchmarkLending,
  reading: benchmarkReading,
  running: benchmarkRunning,
  asking: benchmarkAsking,
  config: benchmarkConfig,
  names: benchmarkManyNames,
  graph: () => benchmarkGraph(positionals),
};
const chosen = Object.entries(benchmarks).filter(([name]) => name === (values.only ?? name));
if (chosen.length === 0)
  throw new Error(`--only takes one of: ${Object.keys(benchmarks).join(", ")}`);

const mercurial = hg("version", "--template", "{ver}");
console.log(
  `${cpus().length} x ${cpus()[0]?.model}, Node ${process.version}, Mercurial ${mercurial}`,
);
for (const [, benchmark] of chosen) await benchmark();
