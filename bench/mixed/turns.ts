// Warm work is timed in a process for each subject, so that none is optimised for another's.
// The processes take short turns, as a machine's speed can change from one second to the next.
import { type ChildProcess, fork, spawnSync } from "node:child_process";
import type { Lap } from "./laps.ts";
import type { SubjectName } from "./subjects.ts";

const TURNS = 10;

function answerOf<Answer>(child: ChildProcess): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error(`${child.spawnargs.join(" ")} ended early`));
    child.once("exit", fail);
    child.once("message", (answer) => {
      child.off("exit", fail);
      resolve(answer as Answer);
    });
  });
}

/** A virtual machine's cores can differ twofold. Where there is no `taskset`, this does nothing. */
function pinToOneCore({ pid }: ChildProcess): void {
  spawnSync("taskset", ["--cpu-list", "--pid", "0", String(pid)]);
}

/** For each subject, the mean time of its turns and the outcome of its last. */
export async function inTurns(names: readonly SubjectName[]): Promise<Record<SubjectName, Lap>> {
  const script = new URL("measure-warm.ts", import.meta.url);
  const children = new Map<SubjectName, ChildProcess>();
  const results = {} as Record<SubjectName, Lap>;
  try {
    for (const name of names) {
      const child = fork(script, [name], { execArgv: ["--import", "tsx"] });
      children.set(name, child);
      await answerOf(child);
      pinToOneCore(child);
    }
    for (let count = 0; count < TURNS; count++) {
      for (const [name, child] of children) {
        child.send("go");
        const { microseconds, outcome } = await answerOf<Lap>(child);
        const soFar = results[name]?.microseconds ?? 0;
        results[name] = { microseconds: soFar + microseconds / TURNS, outcome };
      }
    }
  } finally {
    for (const child of children.values()) child.kill();
  }
  return results;
}
