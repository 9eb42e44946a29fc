import { millisecondsOf } from "../samples.ts";
import { takeTurns } from "../turns.ts";

const TURN_MILLISECONDS = 15;

/** Half a second, and past the first visits to every path unless that would take too long. */
const isWarm = (operations: number, milliseconds: number): boolean =>
  milliseconds > (operations < 50_000 ? 1500 : 500);

/** Every result is put here, so that the engine cannot skip the work. */
const kept: { result?: unknown } = globalThis as never;

/** Times one operation, once the engine has had time to optimise it. */
export function timeInTurns(once: () => unknown): void {
  const time = (count: number): number =>
    millisecondsOf(() => {
      for (let left = count; left > 0; left--) kept.result = once();
    });

  let count = 1;
  for (let done = 0, spent = 0; !isWarm(done, spent); ) {
    const milliseconds = time(count);
    done += count;
    spent += milliseconds;
    if (milliseconds < TURN_MILLISECONDS) count *= 2;
  }
  takeTurns(() => ({ nanoseconds: (time(count) * 1e6) / count }));
}
