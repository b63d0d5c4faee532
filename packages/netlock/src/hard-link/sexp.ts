/** S-expressions as OCaml's sexplib writes them. Atoms are bytes, which we take to be UTF-8. */

export type Sexp = string | Sexp[];

const NAMED_ESCAPES: Record<string, string> = { n: "\n", t: "\t", r: "\r", b: "\b" };
// White space or a line comment, a bracket, a quoted atom, or a bare one.
const TOKEN = /[ \t\n\r\f]+|;[^\n]*|([()])|"((?:[^"\\]|\\.)*)"|([^ \t\n\r\f()";]+)/sy;
const ESCAPE = /\\(?:(\d{3})|x([0-9a-fA-F]{2})|\r?\n[ \t]*|(.))/gs;

export function formatAtom(text: string): string {
  if (/^[!-~]+$/.test(text) && !/["();\\]|#\||\|#/.test(text)) return text;
  const escaped = Buffer.from(text)
    .toString("latin1")
    .replace(/["\\]|[^ -~]/g, (byte) => {
      if (byte === '"' || byte === "\\") return `\\${byte}`;
      const name = Object.keys(NAMED_ESCAPES).find((key) => NAMED_ESCAPES[key] === byte);
      return `\\${name ?? String(byte.charCodeAt(0)).padStart(3, "0")}`;
    });
  return `"${escaped}"`;
}

/** Gives undefined unless the bytes are exactly one expression. */
export function parseSexp(bytes: Uint8Array): Sexp | undefined {
  const text = Buffer.from(bytes).toString("latin1");
  const top: Sexp[] = [];
  const open = [top];
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < text.length; ) {
    const token = TOKEN.exec(text);
    const current = open.at(-1);
    if (!token || !current) return undefined;
    const [, bracket, quoted, bare] = token;
    const atom = quoted === undefined ? bare : unescaped(quoted);
    if (atom !== undefined) current.push(Buffer.from(atom, "latin1").toString());
    if (bracket === ")") open.pop();
    if (bracket !== "(") continue;
    const list: Sexp[] = [];
    current.push(list);
    open.push(list);
  }
  return open.length === 1 && top.length === 1 ? top[0] : undefined;
}

function unescaped(quoted: string): string {
  return quoted.replace(ESCAPE, (whole, decimal?: string, hex?: string, other?: string) => {
    if (decimal) return String.fromCharCode(Number(decimal));
    if (hex) return String.fromCharCode(Number.parseInt(hex, 16));
    if (other === undefined) return ""; // A long atom, folded over lines.
    return NAMED_ESCAPES[other] ?? (`"'\\ `.includes(other) ? other : whole);
  });
}
