// Work in memory is timed in a process for each subject, so that none is optimised for another's.
// The processes take short turns, as a machine's speed can change from one second to the next.
import { type ChildProcess, fork, spawnSync } from "node:child_process";
import { root } from "./process.ts";

interface Turn<Outcome = unknown> {
  /** For one operation. */
  nanoseconds: number;
  outcome?: Outcome;
}

const TURNS = 30;

/** In a subject's process, once it has warmed up: runs `turn` each time that it is asked to. */
export function takeTurns(turn: () => Turn): void {
  process.on("message", () => process.send?.(turn()));
  process.send?.("ready");
}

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

/** Runs `script` for each case. Gives the mean time of its turns, and the outcome of its last. */
async function inTurns<Name extends string, Outcome>(
  script: string,
  names: readonly Name[],
): Promise<Record<Name, Turn<Outcome>>> {
  const children = new Map<Name, ChildProcess>();
  const results = {} as Record<Name, Turn<Outcome>>;
  try {
    for (const name of names) {
      const child = fork(`${root}bench/${script}`, [name], { execArgv: ["--import", "tsx"] });
      children.set(name, child);
      await answerOf(child);
      pinToOneCore(child);
    }
    for (let count = 0; count < TURNS; count++) {
      for (const [name, child] of children) {
        child.send("go");
        const { nanoseconds, outcome } = await answerOf<Turn<Outcome>>(child);
        const soFar = results[name]?.nanoseconds ?? 0;
        results[name] = { nanoseconds: soFar + nanoseconds / TURNS, outcome };
      }
    }
  } finally {
    for (const child of children.values()) child.kill();
  }
  return results;
}

/** The nanoseconds of each case in each of several rounds, with new processes for every round. */
export async function roundsInTurns<Name extends string, Outcome>(
  rounds: number,
  script: string,
  names: readonly Name[],
  checkOutcome?: (name: Name, outcome: Outcome) => void,
): Promise<Record<Name, number[]>> {
  const samples = Object.fromEntries(names.map((name) => [name, [] as number[]]));
  for (let round = 0; round < rounds; round++) {
    const results = await inTurns<Name, Outcome>(script, names);
    for (const name of names) {
      samples[name].push(results[name].nanoseconds);
      checkOutcome?.(name, results[name].outcome as Outcome);
    }
  }
  return samples as Record<Name, number[]>;
}
