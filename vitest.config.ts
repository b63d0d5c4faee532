import { mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";
import { ENTRIES } from "./scripts/entries.js";
import { bundleAsText } from "./scripts/plugins.js";

const packages = fileURLToPath(new URL("packages/", import.meta.url));

function folderForThisRun(): string {
  const folder = mkdtempSync(join(tmpdir(), "hgkit-hg-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  return folder;
}

/** A folder in which `hg` is that program, and nothing else is. */
function folderFor(hg: string): string {
  const folder = folderForThisRun();
  symlinkSync(realpathSync(hg), join(folder, "hg"));
  return folder;
}

const { HGKIT_TEST_HG, PATH } = process.env;
if (HGKIT_TEST_HG) process.env.PATH = folderFor(HGKIT_TEST_HG) + delimiter + PATH;
// For the helper that makes repositories. A chg server ends once its socket is gone.
process.env.TEST_CHG_SOCKET = join(folderForThisRun(), "server");

/** Runs `?bundled` imports as the build does, but readably, for a debugger. */
const bundledText: Plugin = {
  name: "bundled text",
  async load(id) {
    if (!id.endsWith("?bundled")) return undefined;
    const { text } = await bundleAsText(id.replace("?bundled", ""), { sourcemap: "inline" });
    return `export default ${JSON.stringify(text)};`;
  },
};

/** For coverage: a test that imports the package gets its source. What it starts still gets `dist/`. */
const unbuilt = ENTRIES.map(({ file, name }) => ({
  find: file === "index" ? /^hgkit$/ : `hgkit/${file}`,
  replacement: `${packages}${name}/src/public.ts`,
}));

/** Small files that take minutes. Vitest would start them last, and leave the other workers idle. */
const SLOW =
  /\/(soak(-etcd)?|lending-(desk|served)|nfs|smb|windows|vscode|installed|loan\/test\/interleavings)\.test\.ts$/;

class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification) => (SLOW.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((one, other) => rank(one) - rank(other));
  }
}

export default defineConfig(({ mode }) => ({
  plugins: [bundledText],
  // Node 20 has no `using` syntax.
  esbuild: { target: "node20" },
  resolve: {
    alias: [
      ...(mode === "source" ? unbuilt : []),
      { find: /^@hgkit\/(\w+)\/public$/, replacement: `${packages}$1/src/public.ts` },
      { find: /^@hgkit\/(\w+)$/, replacement: `${packages}$1/src/index.ts` },
    ],
  },
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
    setupFiles: ["scripts/before-tests.js"],
    // Real hg starts slowly and looks at a lock once a second.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    maxWorkers: 3,
    sequence: { sequencer: SlowFirst },
    coverage: {
      include: ["packages/*/src/**/*.ts"],
      reporter: ["text", "html"],
      reportOnFailure: true,
    },
  },
}));
