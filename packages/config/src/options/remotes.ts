/** `[paths]`, as `hg paths` resolves it. */

import { isAbsolute, resolve } from "node:path";
import type { Assignment } from "../syntax/statements.ts";
import { ConfigValueError, quoted } from "../system/errors.ts";
import type { Host } from "../system/host.ts";
import { hasNewer } from "../system/versions.ts";
import { expandHome, expandPath } from "../values/expand.ts";
import { parseList } from "../values/list.ts";
import { parseBool } from "../values/scalars.ts";
import { withoutPassword } from "../values/urls.ts";

/** One location of `[paths]`. With `:multi-urls`, a name has several. */
export interface ConfigPath {
  readonly name: string;
  /** Where `hg pull NAME` goes: a URL or an absolute path, with any `#branch`. */
  readonly url: string;
  /** Where `hg push NAME` goes: its `:pushurl`, or else `url`. */
  readonly pushUrl: string;
  /** `url` with `***` for its password, and so safe to log. */
  readonly safeUrl: string;
  /** The same for `pushUrl`. */
  readonly safePushUrl: string;
}

type Values = ReadonlyMap<string, Assignment>;

const HAS_SCHEME = /^[a-z\d+.-]+:/i;
const ALIAS = /^path:\/\/([^#]*)(#.*)?$/s;

/** Sorted by name. */
export function resolvePaths(values: Values, host: Host): ConfigPath[] {
  const option = (names: string[], suffix: string) =>
    [...names, "*"]
      .map((name) => values.get(`${name}:${suffix}`)?.value)
      .find((value) => value !== undefined);

  function locationsOf({ name, value, origin, line }: Assignment): string[] {
    const folder = () => {
      const { repository, shareSource } = origin;
      // In every version, `hg share --relative` keeps to the older rule.
      const { options } = host;
      if (shareSource && (options.isRelativeShare || !hasNewer("paths from the share", options)))
        return shareSource;
      return repository ?? (line === undefined ? "." : expandHome("~", host));
    };
    const text = value.replaceAll("%%", "%");
    const isList = parseBool(values.get(`${name}:multi-urls`)?.value ?? "");
    return (isList ? (parseList(text) ?? []) : [text])
      .map((location) => expandPath(location, host))
      .map((location) =>
        HAS_SCHEME.test(location) || isAbsolute(location) ? location : resolve(folder(), location),
      );
  }

  function entry(names: [string, ...string[]], url: string): ConfigPath {
    // hg ignores a `pushurl` that isn't a URL.
    const pushUrl = option(names, "pushurl")?.replace(/#.*/s, "") ?? "";
    return withSafeForms({
      name: names[0],
      url,
      pushUrl: HAS_SCHEME.test(pushUrl) ? pushUrl : url,
    });
  }

  const named = [...values.values()].filter(
    ({ name, value }) => !name.includes(":") && value !== "",
  );
  return named
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((setting) =>
      locationsOf(setting).flatMap((location) => {
        const [, other, branch] = ALIAS.exec(location) ?? [];
        if (other === undefined) return entry([setting.name], location);
        const target = named.find(({ name }) => name === other);
        const locations = target ? locationsOf(target) : [];
        if (!target || locations.some((each) => ALIAS.test(each))) {
          const problem = `paths.${setting.name} is ${quoted(withoutPassword(location))}, which names no path, or another path://`;
          throw new ConfigValueError(problem, setting.origin.path, setting.line);
        }
        return locations.map((each) =>
          entry([setting.name, other], branch ? each.replace(/#.*/s, "") + branch : each),
        );
      }),
    );
}

function withSafeForms(entry: Pick<ConfigPath, "name" | "url" | "pushUrl">): ConfigPath {
  return {
    ...entry,
    safeUrl: withoutPassword(entry.url),
    safePushUrl: withoutPassword(entry.pushUrl),
  };
}
