// What the built package exports, as API Extractor reads it from the declarations.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import {
  ApiClass,
  ApiDeclaredItem,
  ApiExportedMixin,
  ApiInterface,
  ApiModel,
} from "@microsoft/api-extractor-model";
import { ENTRIES } from "./entries.js";

/**
 * @typedef {object} Part An export, or one of its members. Overloads are one part.
 * @property {string} name
 * @property {string} kind Such as `Function` or `Class`.
 * @property {string[]} signatures
 * @property {string} doc
 * @property {string[]} throws
 * @property {string[]} bases Those that users can name. The others' members count as its own.
 * @property {Part[]} members
 */

const PROJECT = fileURLToPath(new URL("..", import.meta.url));

/** @param {string} file @param {string} modelPath */
function configFor(file, modelPath) {
  const compilerOptions = {
    target: "es2022",
    lib: ["es2022"],
    module: "nodenext",
    strict: true,
    types: ["node"],
  };
  return ExtractorConfig.prepare({
    configObject: {
      projectFolder: PROJECT,
      mainEntryPointFilePath: join(PROJECT, `dist/${file}.d.ts`),
      compiler: { overrideTsconfig: { compilerOptions, files: [`dist/${file}.d.ts`] } },
      docModel: { enabled: true, apiJsonFilePath: modelPath, includeForgottenExports: true },
    },
    configObjectFullPath: undefined,
    packageJsonFullPath: join(PROJECT, "package.json"),
  });
}

/** @param {string} text */
const inOneLine = (text) => text.replace(/\s+/g, " ").trim();

/**
 * @param {readonly import("@microsoft/api-extractor-model").ApiItem[]} items
 * @param {Map<string, ApiDeclaredItem>} hidden
 * @returns {Part[]}
 */
function partsOf(items, hidden) {
  /** @type {Map<string, Part>} */
  const parts = new Map();
  for (const item of items.filter((each) => each instanceof ApiDeclaredItem)) {
    const name = item.kind === "Constructor" ? "constructor" : item.displayName;
    const comment = (item.tsdocComment?.emitAsTsdoc() ?? "").replace(/^\/\*\*|^ \*\/?/gm, "");
    const [doc = "", ...throws] = comment.split("@throws").map(inOneLine);
    const signature = inOneLine(item.excerpt.text.replace(/\/\*\*[\s\S]*?\*\//g, ""));
    const part = parts.get(name) ?? {
      name,
      kind: item.kind,
      signatures: [],
      doc,
      throws,
      ...familyOf(item, hidden),
    };
    part.signatures.push(signature.replace(/^(export |declare )+|;$/g, ""));
    parts.set(name, part);
  }
  return [...parts.values()];
}

/**
 * @param {ApiDeclaredItem} item
 * @param {Map<string, ApiDeclaredItem>} hidden
 * @returns {{ bases: string[], members: Part[] }}
 */
function familyOf(item, hidden) {
  const extended =
    item instanceof ApiInterface
      ? item.extendsTypes
      : item instanceof ApiClass
        ? [item.extendsType]
        : [];
  const named = extended.flatMap((base) => base?.excerpt.text.match(/\b[A-Z]\w+/)?.[0] ?? []);
  const inherited = named
    .flatMap((name) => hidden.get(name) ?? [])
    .map((base) => familyOf(base, hidden));
  return {
    bases: [
      ...named.filter((name) => !hidden.has(name)),
      ...inherited.flatMap(({ bases }) => bases),
    ],
    members: [...partsOf(item.members, hidden), ...inherited.flatMap(({ members }) => members)],
  };
}

/**
 * @returns {{ api: Map<string, Part[]>, unnamed: Part[] }} The exports by what users import, such as
 * `hgkit/lock`, and the types that aren't exported.
 */
export function readApi() {
  const folder = mkdtempSync(join(tmpdir(), "hgkit-api-"));
  try {
    const modelPath = join(folder, "model.api.json");
    const configs = ENTRIES.map(({ file }) => configFor(file, modelPath));
    const additionalEntryPoints = configs.map((config) => config.mainEntryPointFilePath);
    const compilerState = CompilerState.create(configFor("index", modelPath), {
      additionalEntryPoints,
    });
    const itemsByEntry = configs.map((config) => {
      const messageCallback = (/** @type {{ handled: boolean }} */ message) => {
        message.handled = true;
      };
      Extractor.invoke(config, { compilerState, messageCallback });
      return new ApiModel().loadPackage(modelPath).entryPoints[0]?.members ?? [];
    });
    /** @param {import("@microsoft/api-extractor-model").ApiItem} item */
    const isExported = (item) => ApiExportedMixin.isBaseClassOf(item) && item.isExported;
    const all = itemsByEntry.flat().filter((each) => each instanceof ApiDeclaredItem);
    const exported = new Set(all.filter(isExported).map(({ displayName }) => displayName));
    const hidden = new Map(
      all.filter((each) => !exported.has(each.displayName)).map((each) => [each.displayName, each]),
    );
    const api = new Map(
      ENTRIES.map(({ file }, place) => [
        file === "index" ? "hgkit" : `hgkit/${file}`,
        partsOf(itemsByEntry[place]?.filter(isExported) ?? [], hidden),
      ]),
    );
    return { api, unnamed: partsOf([...hidden.values()], hidden) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
