import { expect, test } from "vitest";
import { needs } from "../support/needs.ts";
import { unsaidNeeds } from "../support/unsaid-needs.ts";

needs("Linux's /proc");

const placesOf = (found) =>
  found.map(
    ({ statement, need }) =>
      `${statement.getSourceFile().fileName} needs ${need}: ${statement.getText().split("\n")[0]}`,
  );

test("each test that would fail on macOS or Windows says what it needs", () => {
  expect(placesOf(unsaidNeeds())).toEqual([]);
});

test.each([
  ["", 1],
  ['needs("Unix");', 1],
  [`needs("Linux's /proc");`, 0],
])("a helper's read of /proc counts, in a test that begins with %j", (said, count) => {
  const text = `import { test } from "vitest"; const look = () => read("/proc/self"); test("a", () => { ${said} look(); });`;
  expect(unsaidNeeds(new Map([["test/node/a.test.ts", text]]))).toHaveLength(count);
});
