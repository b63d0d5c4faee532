/** What a repository is put together from. A command that only reads needs no more than this. */

import nodeFs from "node:fs";
import { type Config, type LoadConfigOptions, loadConfig } from "@hgkit/config";
import { freshReads } from "@hgkit/lock";
import { configPaths, Whereabouts } from "./disk/layout.ts";
import { History } from "./reading/history.ts";
import { usesTopics } from "./settings/extensions.ts";

type Options = Omit<LoadConfigOptions, "repoFiles"> & { busyTimeoutMs?: number };

export function configOf({ fs, layout }: Whereabouts, options: Options): Config {
  return loadConfig({
    ...options,
    fs: freshReads(fs, layout.dotHgPath, layout.sourcePath),
    repoFiles: configPaths(layout),
  });
}

export function historyOf(whereabouts: Whereabouts, options: Options): History {
  return new History(whereabouts, () => usesTopics(() => configOf(whereabouts, options)), options);
}

export function openHistory(path = "."): History {
  return historyOf(new Whereabouts(nodeFs, path), {});
}
