import { readFileSync } from "node:fs";
import { absolute, LockUsageError, type WitnessOptions } from "@hgkit/lock";
import { describeError, ignore, quietly } from "@hgkit/system";

/** How to reach etcd. It holds secrets, so no part but `endpoints` is ever shown. */
export interface Cluster {
  readonly endpoints: readonly string[];
  readonly ttlSeconds: number;
  readonly login: { name: string; password: string } | undefined;
  /** As first read, and the files that it came from. */
  readonly tls: Tls;
  readonly tlsFiles: Tls;
}

export type Tls = Partial<Record<"ca" | "cert" | "key", string | undefined>>;

export type Settings = "local" | "followed" | Cluster | undefined;

const DEFAULT_TTL_MS = 10_000;
const LONGEST_TTL_MS = 86_400_000;

const known = new Map<string, Cluster>();

/** Equal options give the same object, by which a lease is shared. */
export function settingsOf(options: WitnessOptions): Settings {
  if (options.followedLease) return "followed";
  const { witness, witnessTtlMs: ttlMs = DEFAULT_TTL_MS, witnessUser, witnessPassword } = options;
  if (!(ttlMs >= 1000 && ttlMs <= LONGEST_TTL_MS))
    throw refusal(`the witness's TTL must be from 1 s to a day, not ${ttlMs / 1000} s`);
  if (!witness) return undefined;
  if (witness === "local") return witness;
  const key = JSON.stringify([
    witness,
    ttlMs,
    witnessUser,
    witnessPassword,
    options.witnessCa,
    options.witnessCert,
    options.witnessKey,
  ]);
  const cluster =
    known.get(key) ?? clusterOf([witness].flat().join(), Math.ceil(ttlMs / 1000), options);
  known.set(key, cluster);
  return cluster;
}

/** The etcd clusters among these. One whose settings are wrong is left out. */
export function clustersOf(all: WitnessOptions[]): Cluster[] {
  return all
    .map((each) => quietly(() => settingsOf(each)))
    .filter((each) => typeof each === "object");
}

function clusterOf(list: string, ttlSeconds: number, options: WitnessOptions): Cluster {
  const urls = list
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(parseEndpoint);
  if (urls.length === 0) throw refusal("the witness has no URL");
  const withLogin = urls.find(({ username }) => username);
  const name = options.witnessUser ?? unescaped(withLogin?.username);
  const password = options.witnessPassword ?? unescaped(withLogin?.password);
  if (!name !== !password)
    throw refusal("the witness needs both a user and a password, or neither");
  if (!options.witnessCert !== !options.witnessKey)
    throw refusal("the witness needs both a certificate and its key, or neither");
  const each = (map: (file: string | URL) => string): Tls => {
    const [ca, cert, key] = [options.witnessCa, options.witnessCert, options.witnessKey].map(
      (file) => (file ? map(file) : undefined),
    );
    return { ca, cert, key };
  };
  const login = name && password ? { name, password } : undefined;
  const endpoints = urls.map(({ origin }) => origin);
  return { endpoints, ttlSeconds, login, tls: each(readPem), tlsFiles: each(absolute) };
}

/** The text is never quoted, since it may hold a password. */
function parseEndpoint(text: string, index: number): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.pathname + url.search + url.hash === "/")
    return url;
  throw refusal(
    `the witness must be "local", or a list of URLs such as http://host:2379; entry ${index + 1} is neither`,
  );
}

function unescaped(text = ""): string {
  try {
    return decodeURIComponent(text);
  } catch (error) {
    ignore(error);
    return text;
  }
}

function readPem(file: string | URL): string {
  try {
    return readFileSync(absolute(file), "utf8");
  } catch (error) {
    const name = String(file).includes("\n") ? "(it must be a path, not PEM text)" : file;
    throw refusal(`cannot read the witness's file ${name}: ${describeError(error)}`);
  }
}

function refusal(message: string): LockUsageError {
  return new LockUsageError(message, "hgkit.witness");
}
