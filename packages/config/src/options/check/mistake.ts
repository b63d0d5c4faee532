import type { Assignment, Sections } from "../../syntax/statements.ts";
import type { ConfigFinding } from "../../system/errors.ts";
import type { Host } from "../../system/host.ts";
import type { Table } from "../table.ts";

/** One assignment, and all that a rule may want to know. */
export interface Setting {
  readonly section: string;
  readonly name: string;
  readonly value: string;
  readonly statement: Assignment;
  readonly sections: Sections;
  readonly table: Table;
  readonly host: Host;
}

export interface Mistake {
  readonly code: ConfigFinding["code"];
  readonly problem: string;
  readonly suggestion?: string | undefined;
  /** The parts of the setting that should be otherwise. */
  readonly mended?: Partial<Pick<Setting, "section" | "name" | "value">> | undefined;
}

/** Looks for one kind of mistake. */
export type Rule = (setting: Setting) => Mistake | undefined;

export const titleOf = ({ section, name }: Pick<Setting, "section" | "name">) =>
  section === "" ? name : `${section}.${name}`;
