/** Whatever the manual or `--help` shows comes from a real run. */
import { expect, test } from "vitest";
import { describeWithHg } from "../support/hg.ts";
import { PAGES, read } from "../support/manual.ts";
import { needs } from "../support/needs.ts";
import { hgkit } from "../support/processes.ts";
import { sample } from "../support/sample.ts";
import surface from "../surface.json";

needs("Unix");

const GIVEN = String.raw`(?:<!-- given: (\w+) -->\n)?`;
const BODY = "((?:(?!```)[^])*)```";

const found = (pattern) =>
  PAGES.flatMap((page) =>
    Array.from(read(page).matchAll(new RegExp(GIVEN + pattern, "g")), ([, ...parts]) => [
      page,
      ...parts,
    ]),
  );

describeWithHg("what the manual shows", () => {
  test.each(found(`\`\`\`console\n${BODY}`))(
    "commands %# in %s",
    async (_page, given, transcript) => {
      const { shown, startShell } = sample(given);
      let real = "";
      for (const [line] of transcript.matchAll(/(?<=^\$ ).*/gm))
        real += `$ ${line}\n${await shown(startShell(line))}`;
      expect(transcript).toBe(real);
    },
  );

  test.each(found(`\`\`\`ts\n${BODY}\n\n\`\`\`text\n${BODY}`))(
    "program %# in %s",
    async (_page, given, source, output) => {
      const { shown, startProgram } = sample(given);
      const started = startProgram(source);
      expect(await started.closed).toMatchObject({ code: 0, stderr: "" });
      expect(output).toBe(await shown(started));
    },
  );

  test.each([...Object.keys(surface.flags), "lock"])(
    "the example in the help of hgkit %s works",
    async (command) => {
      const { stdout } = await hgkit(...command.split(" ").filter(Boolean), "--help");
      const [, example] = /\nExample:\n {2}(.*)\n$/.exec(stdout);
      expect(example).toContain(`hgkit ${command}`);
      expect((await sample().startShell(example).closed).code).toBe(0);
    },
  );
});
