import type { Setting } from "./mistake.ts";

/** Values of these sections are never more than one line. */
const ONE_LINE =
  /^(extensions|paths|auth|color|merge-patterns|hostfingerprints|hostsecurity|schemes)$/;

const CLOSED = /"[^"]*"|'[^']*'|\([^()]*\)|\{[^{}]*\}/g;
const LINES_LOOKED_BACK = 100;

/** The later lines of a value that look like settings of their own. */
export function indentedSettings({
  table,
  section,
  name,
  value,
}: Setting): { text: string; index: number }[] {
  const options = table.sections.get(section);
  const type = options?.find(name)?.type ?? "text";
  const texts = value.split("\n");
  const isSetting = (text: string, index: number) => {
    const header = /^\[(.*)\]$/.exec(text)?.[1];
    if (/^%(include|unset)\s/.test(text) || table.sections.has(header ?? "")) return true;
    const [, other, space] = /^([\w.:*-]+)(\s*)=(?!=)/.exec(text) ?? [];
    if (other === undefined || !options) return false;
    if (options.named.has(other) || ONE_LINE.test(section) || !/text|list/.test(type)) return true;
    if (/^(merge-tools|extdiff|ui)$/.test(section) && /^\w[\w-]*\.\w/.test(other)) return true;
    if (section === "ui" && name === "username") return true;
    // A script may assign to a variable, but not with a space before the "=".
    const above = texts.slice(0, Math.min(index, LINES_LOOKED_BACK)).join("\n");
    const isOpen =
      /[\\,|&]$/.test(texts[index - 1] ?? "") || /["'({]/.test(above.replace(CLOSED, ""));
    return (
      /^(alias|hooks|defaults|revsetalias)$/.test(section) &&
      space !== "" &&
      !isOpen &&
      !/python/.test(value)
    );
  };
  return texts.flatMap((text, index) =>
    index > 0 && isSetting(text, index) ? { text, index } : [],
  );
}
