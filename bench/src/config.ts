import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseConfig } from "hgkit/config";
import ini from "ini";
import { elapsedMs, inTurns, printTable } from "./measure.ts";
import { hgPython, hgScript, scratchFolder, startPeer } from "./peers.ts";

const SIZE = 300_000;
const REPEATS = 10;

function generate(): string {
  let text = "";
  for (let section = 0; text.length < SIZE; section++) {
    text += `\n# About section ${section}\n[section-${section}]\n`;
    for (let item = 0; item < 30; item++) {
      text += `tool${item}.option = --flag ${section * item} $local $other\n`;
      if (item % 10 === 0) text += "    and a continuation line\n";
    }
  }
  return text;
}

function milliseconds(parse: () => unknown): () => Promise<number> {
  const repeat = () => {
    for (let count = 0; count < REPEATS; count++) parse();
  };
  return async () => (await elapsedMs(repeat)) / REPEATS;
}

export async function benchmarkConfig(): Promise<void> {
  const bytes = Buffer.from(generate());
  const path = join(scratchFolder(), "hgrc");
  writeFileSync(path, bytes);
  const mercurial = startPeer(hgPython(), hgScript("config_peer"), path);
  const costs = await inTurns(21, {
    "hgkit, and one look-up": milliseconds(() =>
      parseConfig(bytes).get("section-9", "tool9.option"),
    ),
    "hgkit, and listing every item": milliseconds(() => {
      const config = parseConfig(bytes);
      return config.sections().map((section) => config.items(section));
    }),
    Mercurial: async () => Number(await mercurial.ask(REPEATS)),
    ini: milliseconds(() => ini.parse(bytes.toString())),
  });
  await mercurial.close();
  const rows = Object.entries(costs).map(([name, ms]) => [
    name,
    ms,
    costs.Mercurial / ms,
    costs.ini / ms,
  ]);
  printTable("Parsing a 300 KB hgrc", ["Parser", "ms", "Times hg", "Times `ini`"], rows);
}
