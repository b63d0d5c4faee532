import { spawnSync } from "node:child_process";
import { join } from "node:path";

const KEY = "HKLM\\SYSTEM\\CurrentControlSet\\Control\\Nls\\CodePage";

let page: string | undefined;

/** Node can't ask for it. */
function readCodePage(): string {
  const reg = join(process.env.SystemRoot ?? "C:\\Windows", "System32", "reg.exe");
  const { stdout } = spawnSync(reg, ["query", KEY, "/v", "ACP"], { windowsHide: true });
  return /REG_SZ\s+(\d+)/.exec(String(stdout))?.[1] ?? "1252";
}

/** On Windows, the system's ANSI code page, in which hg reads and writes paths and its settings. */
export function windowsEncoding(): string | undefined {
  if (process.platform !== "win32") return undefined;
  page ??= readCodePage();
  return page === "65001" ? "utf-8" : `cp${page}`;
}
