/** A command with the arguments, environment and descriptors that this process was given. */

import type { IOType } from "node:child_process";
import { isMangled, quoteForSh, startedWith } from "@hgkit/system";
import type { Launch } from "./child.ts";
import { inheritedDescriptors } from "./descriptors.ts";
import { throughCmd } from "./windows-command.ts";

// What a shell sets by itself.
const SHELL_SETS = ["PWD", "OLDPWD", "SHLVL", "_", "IFS", "OPTIND", "PPID", "PS1", "PS2", "PS4"];

export class Command {
  readonly name: string;
  readonly #words: string[];
  readonly #env: Record<string, string | undefined>;
  readonly #stdio: (IOType | number)[] = ["inherit", "inherit", "inherit"];

  constructor(words: string[]) {
    this.name = words[0] ?? "";
    for (const fd of inheritedDescriptors()) this.#stdio[fd] = fd;
    this.#env = Object.fromEntries(variables().map(nameAndValue));
    const mangled = [...words, ...Object.entries(this.#env).flat()].some((text = "") =>
      isMangled(text),
    );
    this.#words = mangled && process.platform !== "win32" ? this.#throughShell(words) : words;
  }

  launch(extraEnv: Record<string, string>, extraDescriptors: number[]): Launch {
    for (const fd of extraDescriptors) this.#stdio[fd] = fd;
    const viaCmd = process.platform === "win32" ? throughCmd(this.#words) : undefined;
    const [program = "", ...args] = viaCmd ?? this.#words;
    const stdio = Array.from(this.#stdio, (each) => each ?? "ignore");
    const env = { ...this.#env, ...extraEnv };
    return [program, args, { stdio, env, windowsVerbatimArguments: viaCmd !== undefined }];
  }

  /**
   * Node can pass on only UTF-8. So `printf` makes the bytes, `env` puts right what the shell would
   * change, and each replaces itself with the next. Variables that need no repair stay out of the
   * arguments, which other users can read.
   */
  #throughShell(words: string[]): string[] {
    const command = startedWith("cmdline")?.slice(-words.length);
    if (!command || this.name.includes("=")) {
      const what = words.some(isMangled) ? "an argument" : "an environment variable";
      throw new Error(`cannot run "${this.name}": ${what} isn't UTF-8, and would arrive changed`);
    }
    const repairs = variables().filter((variable) => {
      const [name = ""] = asUtf8(variable).split("=");
      const survives = /^[a-z_]\w*$/i.test(name) && !SHELL_SETS.includes(name);
      if (survives && !isMangled(asUtf8(variable))) return false;
      delete this.#env[name];
      return variable.includes("=");
    });
    const line = [...SHELL_SETS.flatMap((name) => ["-u", name]), "--", ...repairs, ...command];
    const script = 'eval "exec /usr/bin/env $(printf "%b " "$@")"';
    return ["/bin/sh", "-c", script, "hgkit", ...line.map(quotedForPrintf)];
  }
}

const asUtf8 = (bytes: string) => Buffer.from(bytes, "latin1").toString();
const nameAndValue = (variable: string) => asUtf8(variable).split(/(?!^)=(.*)/s, 2);

/**
 * `NAME=VALUE`, one character a byte. `process.env` changes bytes and leaves out some names, such
 * as numbers, but it alone has what came later, as from `node --env-file`.
 */
function variables(): string[] {
  const original = startedWith("environ") ?? [];
  const known = new Set(original.map(asUtf8));
  const later = Object.entries(process.env).filter(
    ([name, value]) => !known.has(`${name}=${value}`),
  );
  const replaced = new Set<unknown>(later.map(([name]) => name));
  return [
    ...original.filter((variable) => !replaced.has(nameAndValue(variable)[0])),
    ...later.map((pair) => Buffer.from(pair.join("=")).toString("latin1")),
  ];
}

function quotedForPrintf(bytes: string): string {
  return quoteForSh(bytes).replace(
    /[^ -[\]-~]/g,
    (byte) => `\\0${byte.charCodeAt(0).toString(8).padStart(3, "0")}`,
  );
}
