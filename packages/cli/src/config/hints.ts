import type { Config } from "@hgkit/config";
import { shellWord } from "../lock/advice.ts";

/** What was probably meant, where a name in `hgkit config NAME...` gives nothing. */
export function hintsFor(config: Config, names: readonly string[]): string[] {
  const isUnset = (title: string) => {
    const [section = "", name] = title.split(/\.(.*)/s, 2);
    return name === undefined
      ? !config.sections().includes(section)
      : config.get(section, name) === undefined;
  };
  const [first = "", ...rest] = names;
  const [, title, inline] = /^([^=\s]+\.[^=\s]+)(?:=(.*))?$/s.exec(first) ?? [];
  const isName = (word: string) =>
    !isUnset(word) ||
    config.known().some(([section]) => word === section || word.startsWith(`${section}.`));
  const isAssignment =
    inline === undefined ? rest.length > 0 && !rest.some(isName) : isUnset(first);
  if (title !== undefined && isAssignment) {
    const words = [inline ?? [], rest.filter((word) => word !== "=")].flat().join(" ");
    const value = /passw|token|secret|:.*@/is.test(`${title} ${words}`) ? "VALUE" : words;
    const setting = `${(isUnset(title) && config.meantBy(title)) || title}=${value}`;
    return [`to set it, run: hgkit config --set ${shellWord(setting)}`];
  }
  return names.filter(isUnset).flatMap((name) => {
    const meant = config.meantBy(name);
    return meant === undefined ? [] : `${name} is not set; did you mean ${meant}?`;
  });
}
