/**
 * hgkit as a borrower, through every interleaving of system calls, with a crash possible at each.
 * Locks are taken, borrowed and broken by the shipped code. The lender's steps around that are
 * written here as `loan.ts` and `borrowers.ts` take them.
 */
import { describe, expect, test } from "vitest";
import { borrow } from "../../loan/src/borrower/borrow.ts";
import { attempt, breakGuarded, release, testLock } from "../src/protocol/protocol.ts";
import { textOf } from "./contender.ts";
import { explore } from "./explorer.ts";
import { ABANDONED, contenderAt, perform } from "./loan-model.ts";

const [LENDER, BORROWER, THIRD] = [0, 1, 2];
const recordOf = (who) => `/record${who}`;

/** `held` are the lender's lock and the guards that are held for it, each with its holder. */
function borrowFrom(call, lender, held) {
  const { guard } = held.at(-1)[0];
  if (!call("lstat", recordOf(lender))) return undefined;
  return borrow(
    () => (attempt(guard) ? { release: () => release(guard) } : undefined),
    () =>
      !!call("lstat", recordOf(lender)) &&
      held.every(([lock, who]) => lock.read()?.text === textOf(who)),
  );
}

function lend(call, who) {
  call("symlink", recordOf(who));
  call("unlink", recordOf(who));
}

function check(program, contenders) {
  const contend = (_, who, ask) => program(who, contenderAt(who, ask));
  return explore({ contend }, { contenders, model: { files: {}, perform } });
}

describe("a borrower that lends on", () => {
  const scene =
    (without) =>
    (who, { lock, call, write }) => {
      const holderLives = (guard) => {
        const holder = guard.read();
        return holder && !lock.self.isDead(holder);
      };
      if (who === LENDER) {
        if (!attempt(lock)) return;
        lend(call, who);
        // A dead borrower's guard can be broken only once its own borrower has finished.
        if (without === "the wait for its borrower") while (holderLives(lock.guard));
        else while (testLock(lock.guard));
        write();
        return release(lock);
      }
      const chain = [[lock, LENDER], ...(who === THIRD ? [[lock.guard, BORROWER]] : [])];
      const guard = borrowFrom(call, who - 1, chain);
      if (!guard) return;
      if (who === BORROWER) {
        lend(call, who);
        while (testLock(lock.guard.guard));
      }
      write();
      guard.release();
    };

  test("is one writer at a time with its lender and its borrower", () => {
    const result = check(scene(), 3);
    expect(result).toMatchObject({ violation: null, winners: 3 });
    console.info(`lending on: ${result.states} states`);
  });

  test("is caught if the first lender does without the wait for its borrower", () => {
    expect(check(scene("the wait for its borrower"), 3).violation).toBe("two writers");
  });
});

describe("a lender that ends, and leaves its lock to a borrower", () => {
  const scene =
    (mistake) =>
    (who, { lock, call, write }) => {
      const isLenders = () => lock.read()?.text === textOf(LENDER);
      const removeLendersLock = () =>
        mistake === "removes it without the guard"
          ? lock.removeIf(isLenders)
          : breakGuarded(lock, isLenders);
      if (who === BORROWER) {
        const guard = borrowFrom(call, LENDER, [[lock, LENDER]]);
        if (guard) write();
        guard?.release();
        const hasEnded = call("lstat", ABANDONED) || call("signal", LENDER) === "dead";
        return hasEnded && removeLendersLock();
      }
      if (!attempt(lock)) return;
      if (who === THIRD) return write() && release(lock);
      lend(call, who);
      if (!lock.guard.stat()) return write() && release(lock);
      call("symlink", ABANDONED);
      if (lock.guard.stat()) return;
      return mistake === "releases it after the mark" ? release(lock) : removeLendersLock();
    };

  test("lets one writer in at a time, and no successor's lock is removed", () => {
    const result = check(scene(), 3);
    expect(result).toMatchObject({ violation: null, winners: 3 });
    console.info(`an abandoned loan: ${result.states} states`);
  });

  test.each(["removes it without the guard", "releases it after the mark"])(
    "is caught if one of them %s",
    (mistake) => expect(check(scene(mistake), 3).violation).toMatch(/^removed the live/),
  );
});
