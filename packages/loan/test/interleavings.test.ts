/** The built lender and both borrowers, as real processes, in each scenario of the table. */
import { describe, expect, test } from "vitest";
import { describeWithHg, hgInit } from "../../../test/support/hg.ts";
import { startTroupe } from "./actors.ts";
import { interruptStep } from "./interruptions.ts";
import { Play } from "./play.ts";
import { SCENARIOS } from "./scenarios.ts";

describeWithHg("one writer at a time, and nobody stuck", () => {
  describe.each(["hg", "hgkit"])("with %s as the borrower", (kind) => {
    for (const scenario of SCENARIOS) {
      test(scenario.name, { timeout: 600_000 }, async () => {
        const stage = { troupe: await startTroupe(), roots: { a: hgInit(), b: hgInit() } };
        const undisturbed = new Play(scenario, kind, stage);
        await undisturbed.runRest({ isCertain: true });
        expect(undisturbed.rest).toEqual([]);
        if (scenario.leavesNoLock) expect(undisturbed.lockFiles()).toEqual([]);
        await undisturbed.windDown();

        for (const [place, step] of scenario.steps.entries()) {
          if (!step.startsWith("*")) continue;
          const runs = await interruptStep(scenario, place, kind, stage);
          expect(runs, `the runs that interrupt "${step}"`).toBeGreaterThan(0);
        }
      });
    }
  });
});
