/** Runs a scenario again and again, each time with one process stopped before another of its calls. */
import { Play } from "./play.ts";

const ONLY_READS = /^(l?stat|readlink|exists|readFile|readdir|realpath|statfs) /;

const killing = (victim) => ({
  async happen(play) {
    await play.kill(victim);
    await play.letTry(["outsider"]);
  },
  // To die just after a look is the same as to die just before it.
  isNew: ({ living, stopped, lastCall = "" }) =>
    living.includes(victim) && !(victim === stopped && ONLY_READS.test(lastCall)),
});

/** What happens while one process is stopped, and where that is worth a run of its own. */
const INTERRUPTIONS = {
  "the others run": { happen: (play) => play.runRest() },
  "others try the locks": { happen: (play) => play.letTry(["outsider", "late"]) },
  "the loan ends": {
    async happen(play) {
      for (const step of ["middle ends", "lender ends", "lender looks"])
        if (play.living.includes(step.split(" ")[0])) await play.do(step);
    },
    isNew: ({ living, stopped }) => stopped !== "lender" || living.includes("middle"),
  },
  "the lender is killed": killing("lender"),
  "the inner lender is killed": killing("middle"),
  "the borrower is killed": killing("borrower"),
};

/** Gives the number of runs. */
export async function interruptStep(scenario, place, kind, stage) {
  const stopped = scenario.steps[place].split(" ")[1];
  const [first, ...others] = scenario.interruptions ?? Object.keys(INTERRUPTIONS);
  let runs = 0;

  async function run(calls, interruption) {
    const play = new Play(scenario, kind, stage);
    const nextCall = await play.runUpTo(place, calls);
    const { living } = play;
    if (nextCall) {
      runs++;
      await INTERRUPTIONS[interruption].happen(play);
      await play.resume();
      await play.letTry(["late"], { andDrop: true });
      await play.runRest();
    }
    await play.windDown();
    return { nextCall, living };
  }

  for (let calls = 0, lastCall; ; calls++) {
    const { nextCall, living } = await run(calls, first);
    if (!nextCall) return runs;
    for (const name of others)
      if (INTERRUPTIONS[name].isNew?.({ living, stopped, lastCall }) !== false)
        await run(calls, name);
    lastCall = nextCall;
  }
}
