import { spawnSync } from "node:child_process";
import { ENV } from "./peers.ts";

function median(samples: readonly number[]): number {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1] ?? Number.NaN;
}

export async function elapsedMs(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The spread of each measurement since the last table. */
const spreads: number[] = [];

/** The median. Also notes how far the middle half of the samples lay from it, for the next table. */
export function summarise(samples: readonly number[]): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const [low = 0, high = 0] = [sorted[sorted.length >> 2], sorted.at(-1 - (sorted.length >> 2))];
  spreads.push((high - low) / 2 / median(samples));
  return median(samples);
}

/** The median of each measurement. They take turns, so that a noisy moment falls on all alike. */
export async function inTurns<Name extends string>(
  rounds: number,
  measurements: Record<Name, () => number | Promise<number>>,
): Promise<Record<Name, number>> {
  const names = Object.keys(measurements) as Name[];
  const samples = names.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, name] of names.entries()) samples[index]?.push(await measurements[name]());
  }
  const medians = names.map((name, index) => [name, summarise(samples[index] ?? [])]);
  return Object.fromEntries(medians);
}

export function wholeProcessMs(program: string, ...args: string[]): Promise<number> {
  return elapsedMs(() => {
    const { status, stderr } = spawnSync(program, args, { env: ENV });
    if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed: ${stderr}`);
  });
}

export function printTable(title: string, header: string[], rows: (string | number)[][]): void {
  const cell = (value: string | number) =>
    typeof value === "number" ? value.toLocaleString("en", { maximumSignificantDigits: 3 }) : value;
  const lines = [header, header.map(() => "---"), ...rows].map(
    (row) => `| ${row.map(cell).join(" | ")} |`,
  );
  console.log(`\n### ${title}\n\n${lines.join("\n")}`);
  const [typical, widest] = [median(spreads), Math.max(...spreads)].map((each) =>
    Math.round(each * 100),
  );
  if (spreads.splice(0).length > 0)
    console.log(`\nSpread: typically ±${typical}%, and at most ±${widest}%.`);
}
