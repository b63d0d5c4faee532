import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { decodeAs } from "@hgkit/config";

const KEY = "HKLM\\SYSTEM\\CurrentControlSet\\Control\\Nls\\CodePage";

let page: string | undefined;

/** Node can't ask for it. */
function readCodePage(): string {
  const reg = join(process.env.SystemRoot ?? "C:\\Windows", "System32", "reg.exe");
  const { stdout } = spawnSync(reg, ["query", KEY, "/v", "ACP"], { windowsHide: true });
  return /REG_SZ\s+(\d+)/.exec(String(stdout))?.[1] ?? "1252";
}

/** On Windows hg writes paths in the system's ANSI code page. */
export function fromAnsiCodePage(bytes: Uint8Array, path: string): string {
  page ??= readCodePage();
  return decodeAs(bytes, page === "65001" ? "utf-8" : `cp${page}`, path);
}
