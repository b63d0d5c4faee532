// What the build does to imports. The source is plain TypeScript without these, but for `?bundled`.
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";

/** @typedef {import("esbuild").BuildOptions} BuildOptions */
/** @typedef {import("esbuild").Plugin} Plugin */

/** @type {BuildOptions} */
export const FOR_NODE = {
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  mainFields: ["module", "main"],
  loader: { ".py": "text" },
  metafile: true,
};

/**
 * `import source from "./main.ts?bundled"` gives a program, with all that it imports, as text. A
 * thread or a helper process is started from that, since a user's bundler would leave a file behind.
 * @param {string} main
 * @param {BuildOptions} options
 */
export async function bundleAsText(main, options) {
  const { outputFiles, metafile } = await build({
    ...FOR_NODE,
    ...options,
    entryPoints: [main],
    write: false,
  });
  return { text: outputFiles?.[0]?.text ?? "", inputs: Object.keys(metafile?.inputs ?? {}) };
}

/**
 * @param {(inputs: string[]) => void} noteInputs
 * @returns {Plugin}
 */
export const bundledText = (noteInputs) => ({
  name: "bundled text",
  setup: (bundler) =>
    bundler.onLoad({ filter: /main\.ts$/ }, async ({ path, suffix }) => {
      if (suffix !== "?bundled") return undefined;
      const { text, inputs } = await bundleAsText(path, { minify: true, keepNames: true });
      noteInputs(inputs);
      return { contents: text, loader: "text" };
    }),
});

/**
 * Leaves what is imported in a file of its own, beside the bundle.
 * @param {RegExp} filter
 * @param {(path: string, folder: string) => string} fileOf
 * @returns {Plugin}
 */
export const separate = (filter, fileOf) => ({
  name: "separate",
  setup: (bundler) =>
    bundler.onResolve({ filter }, ({ path, resolveDir, kind }) =>
      kind === "entry-point"
        ? undefined
        : { path: `./${fileOf(path, resolveDir)}`, external: true },
    ),
});

/**
 * Puts off loading a module until one of its names is used. The import gets a stand-in, whose
 * prototype asks the real module for each name. List this plugin before the others.
 * @param {RegExp} filter
 * @returns {Plugin}
 */
export const loadedOnFirstUse = (filter) => ({
  name: "loaded on first use",
  setup(bundler) {
    const namespace = "lazy";
    bundler.onResolve({ filter }, ({ path, resolveDir, kind, namespace: importers }) => {
      if (kind === "entry-point" || importers === namespace) return undefined;
      const pluginData = { path, resolveDir };
      const name = path.startsWith(".") ? join(resolveDir, path).slice(process.cwd().length) : path;
      return { path: name, namespace, pluginData, sideEffects: false };
    });
    bundler.onLoad({ filter: /./, namespace }, ({ pluginData: { path, resolveDir } }) => ({
      resolveDir,
      contents: `let real;
        const get = (_, name) => name === "__esModule" ? undefined : (real ??= require("${path}"))[name];
        module.exports = Object.create(new Proxy({}, { get }));`,
    }));
  },
});

/**
 * An ES module has no `require`, so an inlined library's built-ins are imported for it.
 * @type {Plugin}
 */
export const importedBuiltins = {
  name: "imported built-ins",
  setup(bundler) {
    bundler.onResolve({ filter: /^[\w:/]+$/ }, ({ path, kind }) =>
      kind === "require-call" && isBuiltin(path) ? { path, namespace: "builtin" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => ({
      contents: `export * from "node:${path.replace("node:", "")}";`,
    }));
  },
};

/**
 * cborg takes these two classes for globals, which they aren't in Jest's jsdom environment.
 * @type {Plugin}
 */
export const importedTextCodecs = {
  name: "imported text codecs",
  setup: (bundler) =>
    bundler.onLoad({ filter: /node_modules.cborg.*\.js$/ }, ({ path }) => ({
      contents: `import { TextDecoder, TextEncoder } from "node:util"; ${readFileSync(path, "utf8")}`,
    })),
};
