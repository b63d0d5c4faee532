// Checks many repositories for stuck locks, and prints what it finds as JSON.
// usage: monitor REPO...
import { type LockStatus, Repository } from "hgkit";

const LONGEST_HOLD_MS = 10 * 60_000;

interface Problem {
  repository: string;
  problem: string;
  advice: string | null;
}

function isStuck({ blocking, state, ageMs }: LockStatus): boolean {
  const mayBeWorking = state === "held" || state === "unknown";
  return blocking && (!mayBeWorking || (ageMs ?? 0) > LONGEST_HOLD_MS);
}

function check(repository: string): Problem[] {
  try {
    const { wlock, lock } = Repository.open(repository, { search: false }).inspectLocks();
    return [wlock, lock]
      .filter(isStuck)
      .map(({ path, summary, advice }) => ({ repository, problem: `${path}: ${summary}`, advice }));
  } catch (error) {
    return [{ repository, problem: (error as Error).message, advice: null }];
  }
}

const problems = process.argv.slice(2).flatMap(check);
console.log(JSON.stringify(problems, null, 2));
process.exitCode = problems.length > 0 ? 1 : 0;
