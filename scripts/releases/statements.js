// Reads test files as statements, each with the names that it uses and the scopes that define them.
import { posix } from "node:path";
import ts from "@typescript/typescript6";

/** @typedef {Map<string, string>} Tests The text of each file in a test folder, by its path. */

export const IS_SCRIPT = /\.[jt]s$/;

/**
 * What a statement such as `needs("Unix")` asks of the system. It changes no check, on a system that has it.
 * @param {ts.Node} node
 */
export const needIn = (node) =>
  ts.isExpressionStatement(node) ? /^needs\("(.*)"\);$/.exec(node.getText())?.[1] : undefined;

/** The files of one release's tests. Each is parsed once. */
export class Sources {
  #helpers;

  /** @param {Tests} tests */
  constructor(tests) {
    this.tests = tests;
    this.#helpers = [...tests.keys()]
      .filter((path) => !path.endsWith(".test.ts"))
      .map((path) => ({
        path,
        name: posix.basename(path),
        folder: /^(docs|examples)(?=\/)/.exec(path)?.[0],
      }));
  }

  parse = remembering((/** @type {string} */ path) =>
    ts.createSourceFile(path, this.tests.get(path) ?? "", ts.ScriptTarget.Latest, true),
  );

  /** The helpers that a text names. It names the manual and the examples by their folder. */
  filesNamedIn = remembering((/** @type {string} */ text) =>
    this.#helpers.flatMap(({ path, name, folder }) =>
      text.includes(name) || (folder && (text === folder || text.includes(`${folder}/`)))
        ? path
        : [],
    ),
  );

  /**
   * The path that an import leads to, if that is among the tests.
   * @param {ts.Node} importer @param {string} specifier
   */
  resolve(importer, specifier) {
    const path = posix.join(posix.dirname(importer.getSourceFile().fileName), specifier);
    return specifier.startsWith(".") && this.tests.has(path) ? path : undefined;
  }

  /**
   * What a name means at that place: a statement, or words for something from outside the tests.
   * @param {string} name @param {ts.Node} place
   * @returns {ts.Node | string | undefined}
   */
  lookUp(name, place) {
    for (let scope = place; scope; scope = scope.parent) {
      const found = definitionsIn(scope).get(name);
      if (found) return ts.isImportDeclaration(found) ? this.#imported(name, found) : found;
    }
    return undefined;
  }

  /** @param {string} name @param {ts.ImportDeclaration} statement */
  #imported(name, statement) {
    const specifier = /** @type {ts.StringLiteral} */ (statement.moduleSpecifier).text;
    const bindings = statement.importClause?.namedBindings;
    const named = bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
    const element = [...named].find((each) => each.name.text === name);
    const original = element && (element.propertyName ?? element.name).text;
    const path = this.resolve(statement, specifier);
    if (!path) return `${name} is ${original ?? "all"} of ${unmoved(specifier)}`;
    if (!IS_SCRIPT.test(path)) return `${name} is ${this.tests.get(path)}`;
    const source = this.parse(path);
    return (original && this.lookUp(original, source)) || source;
  }
}

/** A file that has only moved to another folder still checks the same. @param {string} text */
const unmoved = (text) => text.replace(/^\.\.?\/(\.\.\/)*/, "");

const definitionsIn = remembering((/** @type {ts.Node} */ scope) => {
  const statements = ts.isBlock(scope) || ts.isSourceFile(scope) ? [...scope.statements] : [];
  return new Map(statements.flatMap((each) => namesDefinedBy(each).map((name) => [name, each])));
});

/**
 * @template Key, Value
 * @param {(key: Key) => Value} compute
 * @returns {(key: Key) => Value}
 */
export function remembering(compute) {
  const known = new Map();
  return (key) => (known.has(key) ? known : known.set(key, compute(key))).get(key);
}

/** @param {ts.Node} node @returns {string[]} */
export function namesDefinedBy(node) {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isVariableStatement(node))
    return node.declarationList.declarations.flatMap(namesDefinedBy);
  if (ts.isImportDeclaration(node)) {
    const { name, namedBindings } = node.importClause ?? {};
    return [name, namedBindings].flatMap((each) => (each ? namesDefinedBy(each) : []));
  }
  if (ts.isNamedImports(node) || ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node))
    return [...node.elements].flatMap(namesDefinedBy);
  const { name } = /** @type {{ name?: ts.Node }} */ (node);
  return name ? namesDefinedBy(name) : [];
}

/**
 * A statement without its comments, layout and `export`, and without the parts in `leftOut`.
 * @param {ts.Node} statement @param {readonly (ts.Node | undefined)[]} leftOut
 */
export function readStatement(statement, leftOut = []) {
  const words = /** @type {string[]} */ ([]);
  const names = /** @type {Set<string>} */ (new Set());
  const strings = /** @type {string[]} */ ([]);
  /** @param {ts.Node} node */
  function visit(node) {
    if (leftOut.includes(node) || node.kind === ts.SyntaxKind.ExportKeyword || needIn(node)) return;
    const { text = "", operator = "" } = /** @type {{ text?: string, operator?: number }} */ (node);
    const own = ts.isSourceFile(node)
      ? ""
      : ts.isTemplateLiteralToken(node)
        ? node.getText()
        : text;
    // These tell `const` from `using`.
    const flags = ts.isVariableDeclarationList(node) ? node.flags & ts.NodeFlags.BlockScoped : "";
    const isSpecifier = node.parent && ts.isImportDeclaration(node.parent);
    words.push(
      `(${node.kind} ${operator}${flags} ${JSON.stringify(isSpecifier ? unmoved(own) : own)}`,
    );
    if (ts.isIdentifier(node)) {
      if (!isFieldName(node)) names.add(own);
    } else if (own) strings.push(text);
    ts.forEachChild(node, visit);
    words.push(")");
  }
  visit(statement);
  return { text: words.join(""), names, strings };
}

/** @param {ts.Identifier} node */
const isFieldName = (node) =>
  (ts.isPropertyAccessExpression(node.parent) || ts.isPropertyAssignment(node.parent)) &&
  node.parent.name === node;
