/** Puts `***` for a URL's password, as `hg paths` does. */
export function withoutPassword(url: string): string {
  const [, start, login = ""] = /^([^/]*:\/\/)([^/?#]*)@/.exec(url) ?? [];
  const colon = login.indexOf(":");
  if (start === undefined || colon < 0) return url;
  return `${start}${login.slice(0, colon)}:***${url.slice(start.length + login.length)}`;
}

/** Names such as `password`, `passwd` and `token`, however they are misspelt. */
const SECRET_NAME = /(^|[._-])(pas+[wrod]*|pwd?|token|api_?key)$/i;

export const isSecretName = (name: string) => SECRET_NAME.test(name.slice(-100).trim());

/** Masks passwords in any text: in a URL, in a login before a host, or after a program's flag. */
export function withoutSecrets(text: string): string {
  return text
    .replace(/[^\s"']+/g, (word) =>
      word.includes("://")
        ? withoutPassword(word)
        : word.replace(/^([\w.-]+:)[^@/]+(?=@)/, "$1***"),
    )
    .replace(/(\s(?:-pw|--password[ =]|(?:-u|--user)\s[^\s:]{1,100}:)\s?)[^\s"']+/g, "$1***");
}
