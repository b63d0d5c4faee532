import { basename, dirname, isAbsolute, join, normalize } from "node:path";
import { decode } from "../syntax/decode.ts";
import { scan } from "../syntax/scan.ts";
import { type Origin, Sections, Statement } from "../syntax/statements.ts";
import { ConfigLimitError, ConfigReadError, type ConfigWarning, quoted } from "../system/errors.ts";
import type { Host } from "../system/host.ts";
import {
  inMib,
  MAX_INCLUDE_DEPTH,
  MAX_INCLUDE_LENGTH,
  MAX_INCLUDES,
  MAX_STATEMENTS,
  MAX_TOTAL_BYTES,
} from "../system/limits.ts";
import { expandPath } from "../values/expand.ts";

/** What is left of the limits while one file's includes are followed. */
interface Budget {
  bytes: number;
  includes: number;
}

/** hgkit's manual tells users to include this file, which is there only during a loan. */
const OF_A_LOAN = /^(\$HGKIT_RC|\$\{HGKIT_RC\}|%HGKIT_RC%)$/;

/** The `reading` of every `--config` value, which sorts after that of any file. */
const GIVEN_LAST = 2 ** 30 - 1;

/** Gathers statements from any number of sources. */
export class Reader {
  readonly warnings: ConfigWarning[] = [];
  readonly sections = new Sections();
  #statements = 0;
  #readings = 0;

  constructor(readonly host: Host) {}

  addValue(source: string, sectionName: string, name: string, value: string): void {
    const section = this.sections.open(sectionName);
    section.declared = true;
    section.statements.push(
      new Statement(
        name,
        value,
        { path: source, trusted: true },
        source === "--config" ? GIVEN_LAST : this.#readings,
      ),
    );
  }

  addText(
    content: string | Uint8Array,
    origin: Origin,
    include: (target: string, line: number) => void,
  ): void {
    const sections = this.sections;
    let current = sections.open("");
    let reading = ++this.#readings;
    const count = (line: number) => {
      if (++this.#statements <= MAX_STATEMENTS) return;
      throw new ConfigLimitError(
        `over the limit of ${MAX_STATEMENTS} statements`,
        origin.path,
        line,
      );
    };
    scan(this.#textOf(content, origin), origin.path, {
      section(name, line) {
        count(line);
        current = sections.open(name);
        current.headers.push({ origin, line });
        current.declared ||= origin.trusted;
      },
      item(name, value, _firstLine, line, lines) {
        count(line);
        current.declared ||= origin.trusted;
        current.statements.push(new Statement(name, value, origin, reading, line, lines));
      },
      unset(name, line) {
        count(line);
        current.statements.push(new Statement(name, undefined, origin, reading, line));
      },
      include: (target, line) => {
        include(target, line);
        reading = ++this.#readings;
      },
    });
  }

  addFile(bytes: Uint8Array, origin: Origin): void {
    this.#statements = 0;
    this.sections.isFromFiles = true;
    const budget = { bytes: MAX_TOTAL_BYTES - bytes.length, includes: MAX_INCLUDES };
    this.#addWithIncludes(bytes, origin, budget, []);
  }

  /** `open` lists the included files that are being read, outermost first. */
  #addWithIncludes(bytes: Uint8Array, origin: Origin, budget: Budget, open: string[]): void {
    this.addText(bytes, origin, (target, line) => {
      const overLimit = (limit: string) =>
        new ConfigLimitError(
          `cannot include ${quoted(target)}: over the limit of ${limit}`,
          origin.path,
          line,
        );
      if (open.length >= MAX_INCLUDE_DEPTH) throw overLimit(`${MAX_INCLUDE_DEPTH} nested includes`);
      if (target.length > MAX_INCLUDE_LENGTH) throw overLimit(`${MAX_INCLUDE_LENGTH} characters`);
      if (--budget.includes < 0) throw overLimit(`${MAX_INCLUDES} includes`);

      const path = includedPath(expandPath(target, this.host), origin);
      const included = this.#readIncluded(path, origin, line);
      if (!included && origin.trusted && !OF_A_LOAN.test(target))
        this.sections.missingIncludes.push({ origin, line, path });
      if (!included) return;
      budget.bytes -= included.length;
      if (budget.bytes < 0) throw overLimit(`${inMib(MAX_TOTAL_BYTES)} read through includes`);

      // Includes are relative to the folder, so a file symlinked from another one isn't a repeat.
      const identity = join(String(this.host.fs.realpathSync(dirname(path))), basename(path));
      if (open.includes(identity)) {
        const cycle = [...open.slice(open.indexOf(identity)), identity].join(" -> ");
        throw new ConfigReadError(`include cycle: ${cycle}`, origin.path, line);
      }
      const inner = { ...origin, path, includedBy: { origin, line } };
      this.#addWithIncludes(included, inner, budget, [...open, identity]);
    });
  }

  #readIncluded(path: string, origin: Origin, line: number): Uint8Array | undefined {
    try {
      return this.host.read(path);
    } catch (error) {
      if (!(error instanceof ConfigReadError)) throw error;
      const { cause, message } = error;
      throw new ConfigReadError(`cannot include ${message}`, origin.path, line, { cause });
    }
  }

  #textOf(content: string | Uint8Array, origin: Origin): readonly string[] {
    if (typeof content === "string") return [content.replace(/^\ufeff/, "")];
    const decoded = decode(content, origin.path, this.host.options);
    if (origin.trusted && decoded.encoding.startsWith("utf-16")) this.sections.utf16.push(origin);
    if (decoded.warning) this.warnings.push(decoded.warning);
    return decoded.pieces;
  }
}

/** Tidied as hg tidies it, which includes dropping a final slash. */
function includedPath(target: string, includer: Origin): string {
  const path = isAbsolute(target) ? normalize(target) : join(dirname(includer.path), target);
  return path.replace(/(?<=[^/])\/$/, "");
}
