/** hg runs in UTF-8 for us, but would read the user's settings as UTF-8 too. `recode.py` mends that. */

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { isMangled, startedWith } from "@hgkit/system";
import { withChgSocketIn } from "./chg.ts";
import type { Environment } from "./environment.ts";
import { type FolderOptions, makePrivateFolder, removeFolder } from "./private-folder.ts";
import RECODE_SOURCE from "./recode.py?raw";
import { IS_WINDOWS } from "./windows.ts";

/** The sections that may hold text which hg decodes. */
const TEXT_SECTIONS = [
  "committemplate",
  "templates",
  "templatealias",
  "revsetalias",
  "email",
  "hooks",
];

interface Settings {
  get(section: string, name: string): string | undefined;
  items(section: string): readonly (readonly [name: string, value: string])[];
}

/** Whether the user's hg would run in another encoding than UTF-8. */
export function hasOwnEncoding(env: Environment): boolean {
  // There, `windows/` sees to it.
  if (IS_WINDOWS) return false;
  const locale = env.LC_ALL || env.LC_CTYPE || env.LANG;
  return !/^(C|POSIX|(us-)?ascii|cp65001)?$|utf[-_]?8/i.test(env.HGENCODING || locale || "");
}

/** Whether all that hg would decode is ASCII, which is the same in every encoding. */
export function isAllAscii(env: Environment, settings: Settings): boolean {
  const names = ["username", "user"].map((name) => settings.get("ui", name));
  const texts = TEXT_SECTIONS.flatMap((section) => settings.items(section));
  return !/\P{ASCII}/u.test([names, texts].join()) && !Object.values(env).some(isMangled);
}

/** The extension, in a folder of its own, for one command. */
export class Recoding {
  readonly flags: string[];
  readonly variables: Environment;
  readonly #folder: string;

  /** `env` is the user's own. */
  constructor(env: Environment, where: Omit<FolderOptions, "purpose">) {
    this.#folder = makePrivateFolder({ ...where, purpose: "recode" });
    const extension = join(this.#folder, "recode.py");
    writeFileSync(extension, RECODE_SOURCE);
    this.flags = ["--config", `extensions.hgkit_recode=${extension}`];
    this.variables = {
      HGKIT_USERS_ENCODING: env.HGENCODING,
      HGKIT_ORIGINAL_BYTES: JSON.stringify(originalBytes(env)),
      // A loan's or a server's folder has a socket already.
      ...(where.inside ? {} : withChgSocketIn(this.#folder, env)),
    };
  }

  close(): void {
    removeFolder(this.#folder);
  }
}

/** Node turns a variable's bytes that aren't UTF-8 into U+FFFD. Only Linux has the originals. */
function originalBytes(env: Environment): Record<string, string> {
  const all = startedWith("environ") ?? [];
  const originals = all.flatMap((variable) => {
    const [name = "", value = ""] = variable.split(/=(.*)/s);
    const bytes = Buffer.from(value, "latin1");
    return isMangled(env[name]) && String(bytes) === env[name]
      ? [[name, bytes.toString("hex")]]
      : [];
  });
  return Object.fromEntries(originals);
}
