import { spawnSync } from "node:child_process";
import { ENV } from "./peers.ts";

export function median(samples: readonly number[]): number {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1] ?? Number.NaN;
}

export async function elapsedMs(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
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
  const medians = names.map((name, index) => [name, median(samples[index] ?? [])]);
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
}
