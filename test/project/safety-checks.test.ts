import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { SAFETY_CHECKS } from "../../scripts/mutations/safety-checks.js";
import { PROJECT } from "../support/processes.ts";

test("each check that `mutations` takes out stands once in its file", () => {
  const count = ({ file, text }) => readFileSync(PROJECT + file, "utf8").split(text).length - 1;
  expect(SAFETY_CHECKS.filter((check) => count(check) !== 1)).toEqual([]);
});
