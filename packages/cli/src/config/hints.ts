import { type Config, isSecretName, withoutSecrets } from "@hgkit/config";
import { quoteForDisplay } from "@hgkit/system";

const OPEN_SECTIONS = ["alias", "extensions", "hooks", "defaults", "merge-tools", "tortoisehg"];

/**
 * What was probably meant, where a name gives nothing. `target` has the flags that chose the file.
 */
export function hintsFor(
  config: Config,
  names: readonly string[],
  target: readonly string[],
): string[] {
  const isUnset = (title: string) => {
    const [section = "", name] = title.split(/\.(.*)/s, 2);
    return name === undefined
      ? !config.sections().includes(section)
      : config.get(section, name) === undefined;
  };
  const [first = "", ...rest] = names;
  const [, title, inline] = /^([^=\s]+\.[^=\s]+)(?:=(.*))?$/s.exec(first) ?? [];
  const isName = (word: string) =>
    [
      ...config.sections(),
      ...OPEN_SECTIONS,
      ...config.known().map(([section]) => section),
    ].includes(word.split(".", 1)[0] as string);
  const isAssignment =
    inline === undefined ? rest.length > 0 && !rest.some(isName) : isUnset(first);
  if (title !== undefined && isAssignment) {
    const words = [inline ?? [], rest.filter((word) => word !== "=")].flat().join(" ");
    const meant = (isUnset(title) && config.meantBy(title)) || title;
    const isSecret = isSecretName(title) || isSecretName(meant) || withoutSecrets(words) !== words;
    const flags = [...target, "--set", `${meant}=${isSecret ? "VALUE" : words}`];
    return [`to set it, run: hgkit config ${flags.map(quoteForDisplay).join(" ")}`];
  }
  return names.filter(isUnset).flatMap((name) => {
    const meant = config.meantBy(name);
    return meant === undefined ? [] : `${name} is not set; did you mean ${meant}?`;
  });
}
