// Splits a test file into its checks. Two checks with the same fingerprint do the same, so only one
// of them needs to run.
import { createHash } from "node:crypto";
import ts from "@typescript/typescript6";
import {
  IS_SCRIPT,
  namesDefinedBy,
  needIn,
  readStatement,
  remembering,
  Sources,
} from "./statements.js";

/**
 * @typedef {object} Check One statement that makes tests: `test(…)`, or a helper that calls it.
 * @property {ts.Statement} statement
 * @property {string | undefined} title
 * @property {Set<string>} parts All that decides what it checks.
 * @property {string} fingerprint
 */

/** A statement, and the parts of it that don't count. @typedef {[ts.Node, (ts.Node | undefined)[]?]} Piece */

const MAKES_A_TEST = /^\w+ is (test|it) of vitest$/;

export class Checks {
  #sources;

  /** @param {import("./statements.js").Tests} tests */
  constructor(tests) {
    this.#sources = new Sources(tests);
  }

  /**
   * Also those of a test file that this one imports, to run it in another setting.
   * @param {string} path
   */
  in(path) {
    return this.#among(this.#sources.parse(path).statements, []);
  }

  /**
   * @param {readonly ts.Statement[]} statements
   * @param {Piece[]} outerSetting
   * @returns {Check[]}
   */
  #among(statements, outerSetting) {
    const makers = statements.filter((each) => this.#makesTests(each));
    const setting = [...outerSetting, ...this.#settingIn(statements, makers)];
    return makers.flatMap((statement) => {
      const imported = this.#testFileImportedBy(statement);
      if (imported) return this.#among(this.#sources.parse(imported).statements, setting);
      const call = ts.isExpressionStatement(statement) ? statement.expression : undefined;
      const args = call && ts.isCallExpression(call) ? call.arguments : undefined;
      const title = isPlainTest(statement) ? args?.[0] : undefined;
      const body = this.#suiteIn(statement);
      if (body) return this.#among(body.statements, [...setting, [statement, [body]]]);
      // A test that has only been renamed still checks the same.
      const name = title && ts.isStringLiteral(title) ? title : undefined;
      const parts = this.#partsOf([[statement, [name]], ...setting]);
      const hash = createHash("sha256").update([...parts].sort().join("\0"));
      return { statement, title: name?.text, parts, fingerprint: hash.digest("hex") };
    });
  }

  /**
   * What runs for every test beside it, whether the test names it or not.
   * @param {readonly ts.Statement[]} statements @param {ts.Statement[]} makers
   * @returns {Piece[]}
   */
  #settingIn(statements, makers) {
    return statements
      .filter((each) => !makers.includes(each) && !needIn(each))
      .flatMap((each) => this.#atWorkIn(each))
      .map((each) => [each]);
  }

  /**
   * What runs as a statement is read: itself, unless it only defines, or a helper's module.
   * @type {(statement: ts.Statement) => ts.Statement[]}
   */
  #atWorkIn = remembering((statement) => {
    if (!ts.isImportDeclaration(statement))
      return isNoDefinition(statement) || callsAtOnce(statement) ? [statement] : [];
    const specifier = /** @type {ts.StringLiteral} */ (statement.moduleSpecifier).text;
    const path = this.#sources.resolve(statement, specifier);
    if (!path || !IS_SCRIPT.test(path)) return statement.importClause ? [] : [statement];
    // A helper's constants only find things, such as hg, and count where they are used.
    return this.#sources
      .parse(path)
      .statements.filter((each) => ts.isImportDeclaration(each) || isNoDefinition(each))
      .flatMap(this.#atWorkIn);
  });

  /** @param {ts.Statement} statement */
  #makesTests(statement) {
    if (this.#testFileImportedBy(statement)) return true;
    if (!isNoDefinition(statement) && !callsAtOnce(statement)) return false;
    return [...this.#partsOf([[statement]])].some((part) => MAKES_A_TEST.test(part));
  }

  /** The body of a `describe` or a loop, if tests are made in there. @param {ts.Statement} statement */
  #suiteIn(statement) {
    const call = ts.isExpressionStatement(statement) ? statement.expression : undefined;
    const last = call && ts.isCallExpression(call) ? call.arguments.at(-1) : undefined;
    const isSuite = last && ts.isArrowFunction(last) && /^describe/.test(statement.getText());
    const body = isSuite ? last.body : ts.isForOfStatement(statement) && statement.statement;
    return body && ts.isBlock(body) ? body : undefined;
  }

  /** @param {ts.Statement} statement */
  #testFileImportedBy(statement) {
    const specifier = /^await import\("(.*\.test\.ts)"\)/.exec(statement.getText())?.[1];
    return specifier && this.#sources.resolve(statement, specifier);
  }

  /**
   * Those statements, each one that they use, and each file that they name.
   * @param {Piece[]} start
   */
  #partsOf(start) {
    const readings = start.map(([node, leftOut]) => this.#read(node, leftOut));
    const used = new Set(readings.flatMap(({ uses }) => uses));
    for (const each of used) {
      const reading = this.#readWhole(each);
      readings.push(reading);
      for (const more of reading.uses) used.add(more);
    }
    return new Set(readings.flatMap(({ texts }) => texts));
  }

  #readWhole = remembering((/** @type {ts.Node | string} */ nodeOrPath) => {
    if (typeof nodeOrPath !== "string") return this.#read(nodeOrPath);
    if (IS_SCRIPT.test(nodeOrPath)) return this.#read(this.#sources.parse(nodeOrPath));
    const text = this.#sources.tests.get(nodeOrPath) ?? "";
    const uses = nodeOrPath.endsWith(".md") ? [] : this.#sources.filesNamedIn(text);
    return { texts: [text], uses };
  });

  /**
   * @param {ts.Node} node @param {Piece[1]} leftOut
   * @returns {{ texts: string[], uses: (ts.Node | string)[] }}
   */
  #read(node, leftOut = []) {
    const { text, names, strings } = readStatement(node, leftOut);
    const meanings = [...names].flatMap((name) => this.#sources.lookUp(name, node) ?? []);
    const forVitest = node.getSourceFile().text.match(/@vitest-.*/g) ?? [];
    return {
      texts: [text, ...forVitest, ...meanings.filter((each) => typeof each === "string")],
      uses: [
        ...meanings.filter((each) => typeof each !== "string"),
        ...strings.flatMap(this.#sources.filesNamedIn),
      ],
    };
  }
}

/** @param {ts.Node} statement */
const isNoDefinition = (statement) => namesDefinedBy(statement).length === 0;

/** @param {ts.Statement} statement */
const isPlainTest = (statement) => /^test[.(]/.test(statement.getText());

/**
 * Whether it calls something as it is read, and not only defines a function.
 * @param {ts.Node} node
 * @returns {boolean}
 */
function callsAtOnce(node) {
  if (ts.isFunctionLike(node)) return false;
  return ts.isCallExpression(node) || ts.forEachChild(node, callsAtOnce) === true;
}
