import nodeFs from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { absolute, checkDuration, LockUsageError } from "@hgkit/lock";
import { ignore } from "@hgkit/system";
import type { NetlockFileOptions } from "../file-system.ts";
import { readSettingsFile } from "../text-file.ts";
import { type Login, loginFromNetrc } from "./netrc.ts";

/** How to reach an FTP lock. These win over the same parts of the URL. */
export interface FtpServerOptions extends NetlockFileOptions {
  /** The lock's directory, relative to the login directory. The default is `lockdir`. */
  directory?: string;
  /** The name to log in with. */
  user?: string;
  /** Without one, `netrc` is consulted, and then the login is anonymous. */
  password?: string;
  /** The default is `~/.netrc`. */
  netrc?: string | URL;
  /** Use TLS, as an `ftps:` URL does. The certificate is always verified. */
  secure?: boolean;
  /** Certificate authorities to trust instead of Node's, in PEM form. */
  ca?: string;
  /** How long the server may take to answer. The default is `timeoutMs`, kept within 5 to 15 s. */
  replyTimeoutMs?: number;
}

export interface FtpTarget {
  /** The lock's URL without its login, for messages. */
  readonly url: string;
  readonly host: string;
  readonly port: number;
  readonly directory: string;
  readonly user: string;
  readonly password: string;
  readonly secure: boolean;
  readonly ca: string | undefined;
  readonly replyTimeoutMs: number;
}

const LONGEST_TIMER_MS = 2 ** 31 - 1;

export function resolveTarget(
  address: string | URL,
  options: FtpServerOptions & { timeoutMs?: number },
): FtpTarget {
  const parts = parseAddress(String(address));
  const directory = options.directory ?? (parts.path || "lockdir");
  const secure = options.secure || parts.url.protocol === "ftps:";
  const url = `${secure ? "ftps" : "ftp"}://${parts.url.host}/${directory.replace(/^\//, "%2F")}`;
  const host = parts.url.hostname.replace(/^\[(.*)\]$/, "$1");
  const given = {
    user: options.user ?? (parts.user || undefined),
    password: options.password ?? (parts.password || undefined),
  };
  const stored = given.password === undefined ? storedLogin(host, given.user, options) : undefined;
  const user = given.user ?? stored?.user ?? "anonymous";
  const password = given.password ?? stored?.password ?? "anonymous@";
  for (const [what, text] of Object.entries({ directory, user, password })) {
    // A line end would start another FTP command.
    if (/\p{Cc}/u.test(text))
      throw new LockUsageError(
        `the FTP ${what} contains a line end or other control character`,
        url,
      );
  }
  checkDuration("replyTimeoutMs", options.replyTimeoutMs, url);
  const patienceMs =
    options.replyTimeoutMs ?? Math.min(Math.max(options.timeoutMs || 0, 5000), 15_000);
  const replyTimeoutMs = Math.min(patienceMs, LONGEST_TIMER_MS);
  return {
    url,
    host,
    port: Number(parts.url.port || 21),
    directory,
    user,
    password,
    secure,
    ca: options.ca,
    replyTimeoutMs,
  };
}

function parseAddress(address: string): { url: URL; user: string; password: string; path: string } {
  try {
    const url = new URL(address.includes("://") ? address : `ftp://${address}`);
    // The parser drops line ends, and an unescaped "/", "?" or "#" puts a password in another part.
    const isMisread = /\p{Cc}|[?#]/u.test(address) || url.pathname.includes("@");
    if (/^ftps?:$/.test(url.protocol) && url.hostname && !isMisread) {
      const path = decodeURIComponent(url.pathname.replace(/^\/|\/$/g, ""));
      return {
        url,
        path,
        user: decodeURIComponent(url.username),
        password: decodeURIComponent(url.password),
      };
    }
  } catch (error) {
    // The parser's error quotes the address, password and all.
    ignore(error);
  }
  const form =
    "ftp://[user[:password]@]host[:port]/directory, with special characters %-escaped and no line end";
  throw new LockUsageError(`the FTP address must have the form ${form}`, "ftp://");
}

function storedLogin(
  host: string,
  user: string | undefined,
  options: FtpServerOptions,
): Login | undefined {
  const text = readSettingsFile(
    options.fs ?? nodeFs,
    absolute(options.netrc ?? join(homedir(), ".netrc")),
  );
  return loginFromNetrc(text ?? "", host, user);
}
