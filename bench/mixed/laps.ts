import { OPERATIONS_IN_A_ROUND } from "./script.ts";
import { SUBJECTS, type SubjectName } from "./subjects.ts";

export interface Lap {
  /** For one operation. */
  microseconds: number;
  /** The same for every subject that does the work right. */
  outcome: { sumOfReads: number; pathCalls: number; sumHeard: number; state: unknown };
}

/** Sets one subject up, and gives a function that times its next so many operations. */
export async function lapsOf(name: SubjectName): Promise<(operations: number) => Lap> {
  const tally = { sumOfReads: 0, pathCalls: 0, sumHeard: 0 };
  let changes = 0;
  let round = 0;

  const { steps, state } = await SUBJECTS[name]({
    onPath(value) {
      tally.pathCalls++;
      if (typeof value === "number") tally.sumHeard += value;
    },
    onAnyChange() {
      changes++;
    },
  });

  return (operations) => {
    const start = performance.now();
    for (let done = 0; done < operations; done += OPERATIONS_IN_A_ROUND) {
      round++;
      for (const step of steps) tally.sumOfReads += step(round);
    }
    const microseconds = ((performance.now() - start) * 1000) / operations;

    const commits = round * steps.length;
    if (changes < commits) throw new Error(`Only ${changes} of ${commits} commits were reported`);
    if (!Number.isFinite(tally.sumOfReads)) throw new Error("A read gave no value");
    return { microseconds, outcome: { ...tally, state: state() } };
  };
}
