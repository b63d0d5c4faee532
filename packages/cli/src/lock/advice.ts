/** Turns the library's advice into commands that the user can paste. */
import { type LockStatus, printable } from "@hgkit/lock";

export function withCommands(text: string, { path, guard }: LockStatus): string {
  const command = printable(`run: hgkit lock break --force --file ${shellWord(path)}`);
  const own = text.replace(printable(`break ${path} by force`), () => command);
  return guard ? withCommands(own, guard) : own;
}

export function advised<Status extends LockStatus>(status: Status): Status {
  const { advice, guard } = status;
  return {
    ...status,
    guard: guard && advised(guard),
    advice: advice && withCommands(advice, status),
  };
}

function shellWord(word: string): string {
  if (/^[\w./:-]+$/.test(word)) return word;
  return process.platform === "win32" ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}
