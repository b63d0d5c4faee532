/**
 * What happens in each scenario when nothing comes between. A step is an actor, what it does, and
 * perhaps a lock. A step with a star is also interrupted, before each of its file calls in turn.
 *
 * - `lender` and `middle` are hgkit programs, which hold locks and lend them. `middle` has borrowed its own.
 * - `parent` is an hg. `first`, `borrower`, `job` and `late` are all hg, or all hgkit.
 * - `outsider` has no share in any loan. It and `late` try the locks between the steps.
 *
 * An actor `tries` a lock once. Undisturbed, it must get one that it `takes`, and not one that it
 * `misses`. If it `nears` one, it stops just before it makes the guard, until it `steps` past that call
 * or `finishes`. A lender that waits `looks` again only when it is told to.
 *
 * `under` says in whose environment an actor starts, if not in the lender's. The lender lends the
 * locks of repository `a`. Those of `b` it holds too, and takes back while its loan is paused.
 */

const NESTED = { first: "middle", borrower: "middle", late: "middle" };
const LENT_ON = ["lender holds", "lender lends", "middle holds"];

export const SCENARIOS = [
  {
    name: "a single loan",
    locks: ["a/wlock"],
    steps: [
      "lender holds",
      "* lender lends",
      "* borrower takes a/wlock",
      "* lender ends",
      "* borrower drops a/wlock",
      "* lender looks",
    ],
  },
  {
    name: "a borrower that goes from lock to lock while the loan ends",
    locks: ["a/wlock", "a/store/lock"],
    steps: [
      "lender holds",
      "lender lends",
      "borrower takes a/store/lock",
      "lender ends",
      "late misses a/wlock",
      "* borrower takes a/wlock",
      "borrower drops a/store/lock",
      "* lender looks",
    ],
  },
  {
    name: "a lender that exits",
    locks: ["a/wlock"],
    steps: [
      "lender holds",
      "lender lends",
      "borrower takes a/wlock",
      "* lender exits",
      "* borrower drops a/wlock",
    ],
    leavesNoLock: true,
  },
  {
    name: "a lender that exits as a borrower begins",
    locks: ["a/wlock"],
    steps: [
      "lender holds",
      "lender lends",
      "borrower nears a/wlock",
      "* lender exits",
      "borrower finishes",
      "outsider tries a/wlock",
    ],
  },
  {
    name: "a lender that exits as a borrower goes from lock to lock",
    locks: ["a/wlock", "a/store/lock"],
    steps: [
      "lender holds",
      "lender lends",
      "borrower takes a/store/lock",
      "* lender exits",
      "borrower takes a/wlock",
      "borrower drops a/store/lock",
    ],
    interruptions: ["the others run"],
  },
  {
    name: "a nested loan",
    locks: ["a/wlock"],
    under: NESTED,
    steps: [
      ...LENT_ON,
      "* middle lends",
      "* borrower takes a/wlock",
      "* lender ends",
      "middle ends",
      "borrower drops a/wlock",
      "* middle looks",
      "* middle releases",
      "lender looks",
    ],
  },
  {
    name: "a borrower that waits under two loans, while its rivals end",
    locks: ["a/wlock"],
    under: NESTED,
    steps: [
      ...LENT_ON,
      "middle lends",
      "first takes a/wlock",
      "* borrower tries a/wlock",
      "first drops a/wlock",
      "first dies",
      "middle ends",
      "middle releases",
      "middle dies",
      "lender ends",
    ],
    interruptions: ["the others run"],
  },
  {
    name: "a loan that goes on after an inner lender's death",
    locks: ["a/wlock"],
    under: NESTED,
    steps: [
      ...LENT_ON,
      "middle lends",
      "middle dies",
      "borrower takes a/wlock",
      "* borrower drops a/wlock",
    ],
  },
  {
    name: "a loan that ends after an inner lender's death",
    locks: ["a/wlock"],
    under: NESTED,
    steps: [
      ...LENT_ON,
      "middle lends",
      "borrower takes a/wlock",
      "middle dies",
      "* lender ends",
      "borrower dies",
      "* lender looks",
    ],
  },
  {
    name: "a paused loan",
    locks: ["a/wlock", "b/wlock"],
    steps: [
      "lender holds",
      "lender lends",
      "* borrower takes b/wlock",
      "* lender pauses",
      "borrower drops b/wlock",
      "* lender looks",
      "* lender resumes",
      "borrower takes b/wlock",
    ],
  },
  {
    name: "a pause that comes as a borrower begins",
    locks: ["a/wlock", "b/wlock"],
    steps: ["lender holds", "lender lends", "* borrower takes b/wlock", "lender pauses"],
    interruptions: ["the others run"],
  },
  {
    name: "a pause that waits for a borrower",
    locks: ["a/wlock", "a/store/lock", "b/wlock", "b/store/lock"],
    steps: [
      "lender holds",
      "lender lends",
      "borrower takes b/store/lock",
      "lender pauses",
      "late misses b/wlock",
      "late takes a/wlock",
      "borrower takes b/wlock",
      "borrower drops b/store/lock",
      "lender looks",
    ],
  },
  ...[
    ["paused", "pauses", "b"],
    ["ending", "ends", "a"],
  ].map(([state, verb, repo]) => ({
    name: `a hook's job, whose parent takes a guard too late for a loan that is ${state}`,
    locks: ["a/wlock", "a/store/lock", ...(repo === "b" ? ["b/wlock", "b/store/lock"] : [])],
    under: { job: "parent" },
    steps: [
      "lender holds",
      "lender lends",
      "parent takes a/wlock",
      "parent drops a/wlock",
      `parent nears ${repo}/wlock`,
      `* lender ${verb}`,
      "parent steps",
      `job tries ${repo}/store/lock`,
    ],
    interruptions: ["the others run"],
  })),
];
