import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { decodeAs } from "@hgkit/config";

const KEY = "HKLM\\SYSTEM\\CurrentControlSet\\Control\\Nls\\CodePage";

/** On Windows hg writes paths in the system's ANSI code page, which Node can't ask for. */
export function fromAnsiCodePage(bytes: Uint8Array, path: string): string {
  const reg = join(process.env.SystemRoot ?? "C:\\Windows", "System32", "reg.exe");
  const { stdout } = spawnSync(reg, ["query", KEY, "/v", "ACP"], { windowsHide: true });
  const page = /REG_SZ\s+(\d+)/.exec(String(stdout))?.[1] ?? "1252";
  return decodeAs(bytes, page === "65001" ? "utf-8" : `cp${page}`, path);
}
