/** A command that only reads needs no more of a repository than this. */
import nodeFs from "node:fs";
import { Whereabouts } from "./disk/layout.ts";
import { History } from "./reading/history.ts";
import { Settings } from "./settings/settings.ts";

export function openHistory(path = "."): History {
  const whereabouts = new Whereabouts(nodeFs, path);
  return new History(whereabouts, new Settings(whereabouts, {}));
}
