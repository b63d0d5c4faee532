import { setTimeout } from "node:timers/promises";

const LONGEST_SCENARIO_MS = 240_000;

/** Runs scenarios in turn, and prints what each gave, or threw, as a line of JSON. */
export async function report(scenarios) {
  for (const [name, scenario] of Object.entries(scenarios)) {
    const startedAt = performance.now();
    const outcome = scenario().catch((error) => `threw ${error.stack}`);
    const result = await Promise.race([outcome, setTimeout(LONGEST_SCENARIO_MS, "hung")]);
    console.log(`result: ${JSON.stringify([name, result])}`);
    console.log(`${name} took ${Math.round(performance.now() - startedAt)} ms`);
    if (result === "hung") break;
  }
  process.exit();
}
