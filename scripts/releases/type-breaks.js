// What stops a typed program from compiling, although every name is still there. Programs make our
// results by hand, stub our methods, and switch over our unions.
import { join } from "node:path";
import ts from "@typescript/typescript6";

/**
 * Who makes a value: hgkit, the program, or either, for a type that is seen by itself.
 * @typedef {"result" | "argument" | "either"} Role
 */

/** These two export all the others' names. */
const ENTRIES = ["index", "netlock"];
const OPTIONS = "KnownOptions";
/** @type {Record<Role, Role>} */
const OPPOSITE = { result: "argument", argument: "result", either: "either" };
const SHAPED = ts.TypeFlags.Object | ts.TypeFlags.Intersection | ts.TypeFlags.Instantiable;

/**
 * @param {string} before The folder of a built release.
 * @param {string} after That of a later one.
 * @returns {string[]}
 */
export function typeBreaks(before, after) {
  const entriesOf = (/** @type {string} */ folder) =>
    ENTRIES.map((name) => join(folder, "dist", `${name}.d.ts`));
  const program = ts.createProgram([before, after].flatMap(entriesOf), {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
  });
  const comparison = new Comparison(program);
  const [old, current] = [before, after].map((folder) => comparison.exportsOf(entriesOf(folder)));
  for (const [name, symbol] of old ?? []) comparison.ofExport(name, symbol, current?.get(name));
  comparison.ofOptions(before, after);
  return [...comparison.breaks].sort();
}

class Comparison {
  /** @type {Set<string>} */
  breaks = new Set();
  /** @type {Record<Role, Map<ts.Type, Set<ts.Type>>>} */
  #seen = { result: new Map(), argument: new Map(), either: new Map() };
  #program;
  #checker;

  /** @param {ts.Program} program */
  constructor(program) {
    this.#program = program;
    this.#checker = program.getTypeChecker();
  }

  /** @param {string[]} files */
  exportsOf(files) {
    const symbols = files.flatMap((file) => {
      const source = this.#program.getSourceFile(file);
      const module = source && this.#checker.getSymbolAtLocation(source);
      if (!module) throw new Error(`${file} hasn't been built`);
      return this.#checker.getExportsOfModule(module);
    });
    const target = (/** @type {ts.Symbol} */ symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? this.#checker.getAliasedSymbol(symbol) : symbol;
    return new Map(symbols.map((symbol) => [symbol.name, target(symbol)]));
  }

  /** @param {string} name @param {ts.Symbol} old @param {ts.Symbol | undefined} current */
  ofExport(name, old, current) {
    if (!current) return void this.breaks.add(`${name} is gone`);
    const checker = this.#checker;
    if (old.flags & ts.SymbolFlags.Value)
      this.#ofTypes(name, checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(current), "result");
    if (!(old.flags & ts.SymbolFlags.Type)) return;
    const role = old.flags & ts.SymbolFlags.Class ? "result" : "either";
    const declared = (/** @type {ts.Symbol} */ symbol) => checker.getDeclaredTypeOfSymbol(symbol);
    this.#ofTypes(name, declared(old), declared(current), role);
  }

  /**
   * `effective` picks its result from this table, which no entry exports.
   * @param {string[]} folders
   */
  ofOptions(...folders) {
    const [old, current] = folders.map((folder) => {
      const table = this.#program
        .getSourceFiles()
        .filter(({ fileName }) => fileName.startsWith(join(folder, "dist")))
        .flatMap(({ statements }) => statements.filter(ts.isInterfaceDeclaration))
        .find(({ name }) => name.text === OPTIONS);
      return table && this.#checker.getTypeAtLocation(table);
    });
    if (old && !current) this.breaks.add(`${OPTIONS} is gone`);
    if (old && current) this.#ofTypes(OPTIONS, old, current, "result");
  }

  /**
   * Any type counts as a union, if only of one member.
   * @param {string} place @param {ts.Type} old @param {ts.Type} current @param {Role} role
   */
  #ofTypes(place, old, current, role) {
    const unmatched = [...membersOf(current)];
    const lost = membersOf(old).filter((member) => {
      const at = unmatched.findIndex((each) => this.#isCounterpart(member, each));
      for (const match of at < 0 ? [] : unmatched.splice(at, 1))
        if (member.flags & SHAPED) this.#ofShapes(place, member, match, role);
      return at < 0;
    });
    /** @param {ts.Type[]} members @param {ts.Type} whole */
    const outside = (members, whole) =>
      members
        .filter((member) => !this.#checker.isTypeAssignableTo(member, whole))
        .map((member) => this.#checker.typeToString(member));
    for (const name of role === "result" ? outside(unmatched, old) : [])
      this.breaks.add(`${place} can now also be ${name}`);
    // A switch names the literals of a result too.
    const named = role === "argument" ? lost : lost.filter((member) => member.isLiteral());
    for (const name of outside(named, current))
      this.breaks.add(`${place} can no longer be ${name}`);
  }

  /** @param {string} place @param {ts.Type} old @param {ts.Type} current @param {Role} role */
  #ofShapes(place, old, current, role) {
    const checker = this.#checker;
    const partners = this.#seen[role].get(old) ?? new Set();
    if (old === current || partners.has(current) || old.flags & ts.TypeFlags.Instantiable) return;
    this.#seen[role].set(old, partners.add(current));
    if (this.#isBuiltIn(old)) {
      const [before, after] = [old, current].map((type) =>
        checker.getTypeArguments(/** @type {ts.TypeReference} */ (type)),
      );
      return inPairs(before, after, (one, other) => this.#ofTypes(place, one, other, role));
    }
    const name = nameOf(old) || place;
    this.#ofFields(name, old, current, role);
    inPairs(checker.getIndexInfosOfType(old), checker.getIndexInfosOfType(current), (one, other) =>
      this.#ofTypes(`${name}[]`, one.type, other.type, role),
    );
    this.#ofCalls(name, old.getCallSignatures(), current.getCallSignatures(), role);
    this.#ofCalls(name, old.getConstructSignatures(), current.getConstructSignatures(), role);
  }

  /** @param {string} name @param {ts.Type} old @param {ts.Type} current @param {Role} role */
  #ofFields(name, old, current, role) {
    const [before, after] = [fieldsOf(old), fieldsOf(current)];
    // No program can make a class's own object by hand, an instance that has private fields, or the options' table.
    const isSealed = before.has("prototype") || before.has("#private") || name.startsWith(OPTIONS);
    for (const [key, field] of after) {
      const was = before.get(key);
      if (!isSealed && !isOptional(field) && (!was || isOptional(was)))
        this.breaks.add(`${name}.${key} is a new required field`);
      if (!was) continue;
      const typeOf = (/** @type {ts.Symbol} */ each) => this.#checker.getTypeOfSymbol(each);
      this.#ofTypes(`${name}.${key}`, typeOf(was), typeOf(field), role);
    }
    for (const key of before.keys()) if (!after.has(key)) this.breaks.add(`${name}.${key} is gone`);
  }

  /**
   * @param {string} name @param {readonly ts.Signature[]} before
   * @param {readonly ts.Signature[]} after @param {Role} role
   */
  #ofCalls(name, before, after, role) {
    if (after.length > before.length) this.breaks.add(`${name} has a new overload`);
    if (after.length < before.length) this.breaks.add(`${name} has lost an overload`);
    const typeOf = (/** @type {ts.Symbol} */ each) => this.#checker.getTypeOfSymbol(each);
    // From the end, where the most general overload stands.
    inPairs(before.toReversed(), after.toReversed(), (old, current) => {
      if (role === "result" && this.#requiredOf(current) > this.#requiredOf(old))
        this.breaks.add(`${name} has a new required parameter`);
      if (current.parameters.length < old.parameters.length)
        this.breaks.add(`${name} has lost a parameter`);
      inPairs(old.parameters, current.parameters, (one, other) =>
        this.#ofTypes(`${name}(${one.name})`, typeOf(one), typeOf(other), OPPOSITE[role]),
      );
      this.#ofTypes(`${name}()`, old.getReturnType(), current.getReturnType(), role);
    });
  }

  /** @param {ts.Signature} signature */
  #requiredOf({ declaration }) {
    const parameters = declaration?.parameters.filter(ts.isParameter) ?? [];
    return parameters.filter((each) => !each.questionToken && !each.dotDotDotToken).length;
  }

  /**
   * One of our shapes may have been given a name, or a base. Anything else stays what it is.
   * @param {ts.Type} old @param {ts.Type} current
   */
  #isCounterpart(old, current) {
    if (!(old.flags & SHAPED && current.flags & SHAPED)) return old === current;
    const [one, other] = [old, current].map((type) => this.#isBuiltIn(type) && nameOf(type));
    return one === other;
  }

  /** Such as an array or a promise, of which only the contents are ours. @param {ts.Type} type */
  #isBuiltIn(type) {
    const source = type.symbol?.declarations?.[0]?.getSourceFile();
    const isInLibrary = source && this.#program.isSourceFileDefaultLibrary(source);
    return this.#checker.isTupleType(type) || (!!isInLibrary && nameOf(type) !== "");
  }
}

/** @param {ts.Type} type */
const membersOf = (type) => (type.isUnion() ? type.types : [type]);
/** @param {ts.Symbol} field */
const isOptional = (field) => (field.flags & ts.SymbolFlags.Optional) !== 0;
/** Empty for a type that is written in place. @param {ts.Type} type */
const nameOf = (type) =>
  type.symbol?.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class) ? type.symbol.name : "";

/** The compiler numbers each symbol that names a field. @param {ts.Type} type */
const fieldsOf = (type) =>
  new Map(type.getProperties().map((field) => [field.name.replace(/^__#\d+@|@\d+$/, ""), field]));

/**
 * @template T
 * @param {readonly T[] | undefined} ones @param {readonly T[] | undefined} others
 * @param {(one: T, other: T) => void} compare
 */
function inPairs(ones = [], others = [], compare) {
  for (const [at, one] of ones.entries()) if (others[at] !== undefined) compare(one, others[at]);
}
