// Checks that a package's source imports only what its package.json states, and that every import
// goes down: between packages, and between the folders in the table below.
import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { posix } from "node:path";

/** @param {string} folder */
const manifestOf = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));

/** @type {Map<string, Record<string, string>>} By the package's own name. */
const dependenciesOf = new Map(
  readdirSync("packages").map((name) => [
    `@hgkit/${name}`,
    manifestOf(`packages/${name}`).dependencies ?? {},
  ]),
);

/**
 * The folders inside a folder, top first. Each may use those after it, and the files beside them
 * may use them all.
 * @type {Record<string, string[]>}
 */
const FOLDERS = {
  "lock/src": ["witnessing", "holding", "waiting", "diagnosis", "protocol", "files"],
  "hg/src": ["questions", "server", "limits", "process", "windows", "launch", "caller"],
  "loan/src": ["lender", "borrower", "wrapper", "python", "record"],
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
  if (!name.startsWith(".")) {
    const [used = ""] = /^@hgkit\/\w+(?=(\/public)?$)|^[\w-]+/.exec(name) ?? [];
    const isStated = isBuiltin(name) || used in (dependenciesOf.get(`@hgkit/${own}`) ?? {});
    return isStated ? undefined : `${own} may not import what its package.json doesn't state`;
  }
  const target = posix.join(posix.dirname(file), name);
  if (!target.startsWith(`${own}/src/`)) return "import a sibling by its package name";
  for (const [parent, layers] of Object.entries(FOLDERS)) {
    /** @param {string} path */
    const levelOf = (path) => layers.findIndex((layer) => path.startsWith(`${parent}/${layer}/`));
    if (levelOf(target) < levelOf(file)) return `${layers[levelOf(file)]}/ is below that`;
  }
  return undefined;
}

/**
 * @param {string} name
 * @param {string[]} way The packages that led here.
 * @returns {boolean}
 */
function leadsBack(name, way) {
  if (way.includes(name)) return name === way[0];
  return Object.keys(dependenciesOf.get(name) ?? {}).some((each) =>
    leadsBack(each, [...way, name]),
  );
}

const cycle = [...dependenciesOf.keys()].filter((name) => leadsBack(name, []));
const cycles = cycle.length > 0 ? [`these packages depend on each other: ${cycle.join(", ")}`] : [];

// npm, which builds an install from Git, reads only the root's list.
const root = manifestOf(".");
const rootRanges = { ...root.devDependencies, ...root.dependencies };
const drifted = [...dependenciesOf].flatMap(([name, ranges]) =>
  Object.entries(ranges)
    .filter(([library, range]) => !dependenciesOf.has(library) && rootRanges[library] !== range)
    .map(([library, range]) => `${name} uses ${library} ${range}: the root must state the same`),
);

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

for (const fault of [...cycles, ...drifted, ...unlisted, ...upward]) {
  console.error(fault);
  process.exitCode = 1;
}
