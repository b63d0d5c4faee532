// Checks that every import in a package's source goes down the tables below.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";

/**
 * The siblings that each package may import, by package name.
 * @type {Record<string, string[]>}
 */
const PACKAGES = {
  supervise: ["repo", "witness", "lock", "system"],
  cli: ["supervise", "repo", "netlock", "witness", "config", "lock", "system"],
  repo: ["hg", "witness", "config", "graph", "lock", "system"],
  hg: ["lock", "system"],
  netlock: ["lock", "system"],
  witness: ["lock", "system"],
  config: ["system"],
  graph: [],
  lock: ["system"],
  system: [],
};

/**
 * The folders inside a folder, top first. Each may use those after it, and the files beside them
 * may use them all.
 * @type {Record<string, string[]>}
 */
const FOLDERS = {
  "lock/src": ["borrowing", "witnessing", "holding", "waiting", "diagnosis", "protocol", "files"],
  "config/src": ["options", "editing", "layers", "values", "syntax", "system"],
  "repo/src": [
    "lending",
    "running",
    "watching",
    "reading",
    "consistency",
    "locking",
    "history",
    "working",
    "settings",
    "storage",
    "disk",
  ],
};

const IMPORT = /\b(?:from|import|import\(|require\()\s*"([^"\n]+)"/g;

/**
 * What is wrong with an import, if anything.
 * @param {string} file From `packages/`.
 * @param {string} name
 */
function faultOf(file, name) {
  const [own = ""] = file.split("/");
  if (/^(@hgkit|hgkit)(\/|$)/.test(name)) {
    const [, sibling = ""] = /^@hgkit\/(\w+)(?:\/public)?$/.exec(name) ?? [];
    return PACKAGES[own]?.includes(sibling) ? undefined : `${own} may not import that package`;
  }
  if (!name.startsWith(".")) return undefined;
  const target = posix.join(posix.dirname(file), name);
  if (!target.startsWith(`${own}/src/`)) return "import a sibling by its package name";
  for (const [parent, layers] of Object.entries(FOLDERS)) {
    /** @param {string} path */
    const levelOf = (path) => layers.findIndex((layer) => path.startsWith(`${parent}/${layer}/`));
    if (levelOf(target) < levelOf(file)) return `${layers[levelOf(file)]}/ is below that`;
  }
  return undefined;
}

const sources = readdirSync("packages").flatMap((name) =>
  readdirSync(`packages/${name}/src`, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => `${name}/src/${file.replaceAll("\\", "/")}`),
);
const unlisted = Object.entries(FOLDERS).flatMap(([parent, layers]) =>
  readdirSync(`packages/${parent}`, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !layers.includes(entry.name))
    .map(({ name }) => `packages/${parent}/${name}: give this folder its place in the table`),
);
const upward = sources.flatMap((file) =>
  [...readFileSync(`packages/${file}`, "utf8").matchAll(IMPORT)].flatMap(([, name = ""]) => {
    const fault = faultOf(file, name);
    return fault ? `packages/${file} imports "${name}": ${fault}` : [];
  }),
);

for (const fault of [...unlisted, ...upward]) {
  console.error(fault);
  process.exitCode = 1;
}
