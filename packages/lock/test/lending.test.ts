/**
 * A lender, a borrower and another writer, through every interleaving of their system calls, with a
 * crash possible at each. All three take and break locks by the shipped protocol. The steps of the
 * loan around that are written here as `loan.ts` and `lending/borrow/` take them.
 */

import { expect, test } from "vitest";
import { attempt, release } from "../src/protocol/protocol.ts";
import { textOf } from "./contender.ts";
import { explore } from "./explorer.ts";
import { contenderAt, perform } from "./loan-model.ts";

const [LENDER, BORROWER] = [0, 1];
const RECORD = "/record";

function programs({ without }) {
  function contend(_, who, ask) {
    const { lock, call, write } = contenderAt(who, ask);
    if (who === BORROWER) {
      if (!call("lstat", RECORD) || !attempt(lock.guard)) return;
      const stands = without === "the second look at the record" || call("lstat", RECORD);
      const isLenders = () =>
        without === "the look at the lock" || lock.read()?.text === textOf(LENDER);
      if (stands && isLenders()) write();
      release(lock.guard);
      return;
    }
    if (!attempt(lock)) return;
    if (who === LENDER) {
      call("symlink", RECORD);
      call("unlink", RECORD);
      while (
        without !== "the wait for the borrower" &&
        lock.guard.read() &&
        call("signal", BORROWER) === "alive"
      );
    }
    write();
    release(lock);
  }
  return { contend };
}

const exploreLoan = (without) =>
  explore(programs({ without }), { contenders: 3, model: { files: {}, perform } });

test("there is one writer at a time, and each of the three can write", () => {
  const result = exploreLoan();
  expect(result).toMatchObject({ violation: null, winners: 3 });
  console.info(`a loan: ${result.states} states`);
});

test.each(["the second look at the record", "the look at the lock", "the wait for the borrower"])(
  "the check catches the removal of %s",
  (without) => expect(exploreLoan(without).violation).toBe("two writers"),
);
