import type { LockFileOptions } from "./file-system.ts";
import { inspect } from "./inspect.ts";
import { Line } from "./line.ts";
import type { WaitOptions } from "./patience.ts";
import { siteOf } from "./site.ts";
import type { LockStatus } from "./status.ts";
import { type Contender, waitFor } from "./wait.ts";
import { targetFor } from "./watch.ts";

/** Waits until one look finds that none of the locks would hold up a writer. Changes nothing. */
export async function waitUntilFree(
  paths: string | readonly string[],
  options: WaitOptions & LockFileOptions = {},
): Promise<void> {
  const sites = [paths].flat().map((path) => siteOf(path, options));
  let obstacle: LockStatus | undefined;
  const onlooker: Contender<true> = {
    path: sites[0]?.path ?? "",
    attempt() {
      obstacle = sites.map((site) => inspect(site)).find((status) => status.blocking);
      return obstacle ? undefined : true;
    },
    inspect: () => obstacle as LockStatus,
    watchTargets: () => sites.map(({ fs, path }) => targetFor(fs, path)),
  };
  await waitFor(onlooker, new Line(), options);
}
