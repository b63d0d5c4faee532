import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PROJECT } from "./processes.ts";

export const PAGES = [
  "README.md",
  ...readdirSync(join(PROJECT, "docs")).map((name) => `docs/${name}`),
];
export const read = (page) => readFileSync(join(PROJECT, page), "utf8");
export const blocks = (language) =>
  PAGES.flatMap((page) =>
    Array.from(
      read(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm")),
      ([, code]) => code,
    ),
  );
export const commands = blocks("sh").flatMap((block) => block.trim().split("\n"));
