import { copy } from "../data/copy.ts";
import { attempt } from "../schema/report.ts";
import type { Shape, Verdict } from "../schema/shape.ts";

/** Work that yields where it must wait, so that one piece of code serves `set` and `batchAsync`. */
export type Task<T> = Generator<Promise<Verdict>, T, Verdict>;

/** `onWait` throws, or gives the verdict to go on with. */
export function runNow<T>(task: Task<T>, onWait: () => Verdict): T {
  let step = task.next();
  while (!step.done) step = task.next(onWait());
  return step.value;
}

export async function runAsync<T>(task: Task<T>): Promise<T> {
  let step = task.next();
  while (!step.done) step = task.next(await step.value);
  return step.value;
}

/** The validator gets a copy, as a transform may change its argument. */
export function* run(shape: Shape, input: unknown): Task<Verdict> {
  const verdict = attempt(shape, copy(input));
  return verdict instanceof Promise ? yield verdict : verdict;
}
