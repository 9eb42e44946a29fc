// Times one subject, and tells what it did. Run by itself it only warms up, which serves for a profile:
// node --cpu-prof --import tsx bench/mixed/measure.ts valiconf
import { takeTurns } from "../turns.ts";
import { OPERATIONS_IN_A_ROUND } from "./script.ts";
import { SUBJECTS, type SubjectName } from "./subjects.ts";

/** The same for every subject that does the work right. */
export interface Outcome {
  sumOfReads: number;
  pathCalls: number;
  sumHeard: number;
  state: unknown;
}

/** The quicker subjects go on getting quicker for about 10,000 rounds. */
const WARM_UP_LAPS = 15;
/** Enough that a lap pays for its own garbage, and that refilling the caches after a turn is little of it. */
const ROUNDS_IN_A_LAP = 1000;

const tally = { sumOfReads: 0, pathCalls: 0, sumHeard: 0 };
let changes = 0;
let round = 0;

const { steps, state } = await SUBJECTS[process.argv[2] as SubjectName]({
  onPath(value) {
    tally.pathCalls++;
    if (typeof value === "number") tally.sumHeard += value;
  },
  onAnyChange() {
    changes++;
  },
});

function lap(): number {
  const start = performance.now();
  for (let count = 0; count < ROUNDS_IN_A_LAP; count++) {
    round++;
    for (const step of steps) tally.sumOfReads += step(round);
  }
  return ((performance.now() - start) * 1e6) / (ROUNDS_IN_A_LAP * OPERATIONS_IN_A_ROUND);
}

for (let count = 0; count < WARM_UP_LAPS; count++) lap();

takeTurns(() => {
  const nanoseconds = lap();
  const commits = round * steps.length;
  if (changes < commits) throw new Error(`Only ${changes} of ${commits} commits were reported`);
  if (!Number.isFinite(tally.sumOfReads)) throw new Error("A read gave no value");
  return { nanoseconds, outcome: { ...tally, state: state() } satisfies Outcome };
});
