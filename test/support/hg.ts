import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { describeNeeding, succeeds } from "./needs.ts";
import { ENV, PROJECT, start } from "./processes.ts";
import { scratch, writeFiles } from "./scratch.ts";

const hasHg = succeeds("sh", "-c", "command -v hg");

export const describeWithHg = (name, suite) =>
  describeNeeding("Mercurial (hg)", hasHg, name, suite);

/** As it is before a test puts a user's settings in it. */
const BARE_ENV = { ...ENV };

export const REAL_HG = hasHg
  ? String(execFileSync("sh", ["-c", "command -v hg"])).trim()
  : undefined;

/** Such as `6.3.2`. */
export const HG_VERSION = hasHg
  ? execFileSync("hg", ["version", "--template", "{ver}"], { env: ENV, encoding: "utf8" })
  : undefined;

const hasChg = succeeds("sh", "-c", "command -v chg");
const CHG_ENV = { ...BARE_ENV, CHGHG: REAL_HG, CHGSOCKNAME: process.env.TEST_CHG_SOCKET };

/** Makes and reads repositories. Through chg it is the same hg, without the time to start it. */
export function hg(cwd, ...args) {
  const extensions = ["--config", "extensions.share=", "--config", "extensions.strip="];
  const [program, env] = hasChg ? ["chg", CHG_ENV] : ["hg", BARE_ENV];
  const options = { cwd, env, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 28 };
  return execFileSync(program, [...extensions, ...args], options);
}

export const startHg = (cwd, ...args) => start("hg", args, { cwd });

export function hgInit(...args) {
  const root = join(scratch(), "repo");
  hg(undefined, "init", ...args, root);
  return root;
}

export function commit(root, name = "file", text = String(Math.random())) {
  writeFiles(root, { [name]: text });
  hg(root, "commit", "--addremove", "--message", text);
}

const NOT_SAFE = ["--config", "format.use-share-safe=no"];

function share(format, ...flags) {
  const source = hgInit(...format);
  const root = join(source, "..", "share");
  hg(undefined, "share", ...format, ...flags, source, root);
  return { root, store: join(source, ".hg", "store") };
}

function own(store, ...format) {
  const root = hgInit(...format);
  return { root, store: join(root, store) };
}

/** Each makes a repository and says where its store is. */
export const LAYOUTS = {
  plain: () => own(".hg/store", ...NOT_SAFE),
  "store-less": () => own(".hg", "--config", "format.usestore=no"),
  "share-safe": () => own(".hg/store"),
  shared: () => share(NOT_SAFE),
  "relatively shared": () => share(NOT_SAFE, "--relative"),
  "share-safe shared": () => share([]),
};

/** hg's answers to a batch of `[kind, ...inputs]` questions; see `oracle.py`. */
export function askHg(questions, env = {}) {
  const args = ["--config", `extensions.oracle=${PROJECT}test/support/oracle.py`, "oracle"];
  const options = { input: JSON.stringify(questions), env: { ...ENV, ...env }, maxBuffer: 2 ** 28 };
  return JSON.parse(execFileSync("hg", args, options));
}
