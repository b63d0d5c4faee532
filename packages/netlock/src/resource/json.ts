import { ignore } from "@hgkit/system";
import { type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";

/** A JSON text that can say where its parts are, and keeps numbers that JavaScript would round. */
export class JsonDocument {
  readonly root: Node | undefined;
  /** What is wrong with it and where, unless it is one well-formed object. */
  readonly problem: string | undefined;

  /** A file that people edit may have comments and trailing commas, as PowerShell 7 allows. */
  constructor(
    readonly text: string,
    { isEdited = false } = {},
  ) {
    const errors: ParseError[] = [];
    try {
      this.root = parseTree(text, errors, {
        disallowComments: !isEdited,
        allowTrailingComma: isEdited,
      });
    } catch (error) {
      ignore(error);
      this.problem = "bad JSON: it is nested too deeply";
      return;
    }
    const [error] = errors;
    if (error) {
      const words = printParseErrorCode(error.error).replace(/(?<=.)[A-Z]/g, " $&");
      this.problem = `bad JSON at ${this.placeOf(error)}: ${words.toLowerCase()}`;
    } else if (this.root?.type !== "object") {
      this.problem = "bad JSON at line 1, column 1: an object is expected";
    }
  }

  /** The top object's members, repeated names included. */
  members(): [name: string, value: Node][] {
    const properties = this.problem ? [] : (this.root?.children ?? []);
    return properties.flatMap(({ children: [key, value] = [] }) =>
      value ? [[key?.value, value]] : [],
    );
  }

  /** A string's value, or a number's digits as written. Names ignore case, as in PowerShell. */
  scalar(name: string): string | null {
    const node = this.members().findLast(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
    if (node?.type === "number") return this.text.slice(node.offset, node.offset + node.length);
    return node?.type === "string" ? node.value : null;
  }

  placeOf({ offset }: { offset: number }): string {
    const lines = this.text.slice(0, offset).split(/\r\n|\r|\n/);
    return `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
  }
}
