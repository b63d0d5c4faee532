export interface Login {
  user?: string | undefined;
  password?: string | undefined;
}

// A macro runs to the next blank line. Otherwise: a comment line, a quoted word, or a bare one.
const TOKEN = /macdef\s.*?(?:\n\n|$)|(?<=^|\n)[ \t]*#[^\n]*|"((?:[^"\\]|\\.)*)"|(\S+)/gs;

/**
 * The first entry for `host`, else the default one. With `user`, only that user's entries count.
 */
export function loginFromNetrc(
  text: string,
  host: string,
  user: string | undefined,
): Login | undefined {
  const words = [...text.replace(/\r\n?/g, "\n").matchAll(TOKEN)].flatMap(
    ([, quoted, bare]) => quoted?.replace(/\\(.)/gs, "$1") ?? bare ?? [],
  );
  const entries: (Login & { machine?: string | undefined })[] = [];
  for (let index = 0; index < words.length; index++) {
    const keyword = words[index];
    const value = /^(machine|login|password|account)$/.test(keyword ?? "")
      ? words[++index]
      : undefined;
    if (keyword === "default" || keyword === "machine")
      entries.push({ machine: value?.toLowerCase() });
    const entry = entries.at(-1);
    if (entry && keyword === "login") entry.user = value;
    if (entry && keyword === "password") entry.password = value;
  }
  const usable = entries.filter((entry) => user === undefined || entry.user === user);
  return (
    usable.find(({ machine }) => machine === host.toLowerCase()) ??
    usable.find(({ machine }) => machine === undefined)
  );
}
