import { AsyncRequiredError } from "../errors/async-required-error.ts";
import { pathsWithNoInput } from "../schema/defaults.ts";
import { runOnCopy } from "../schema/run-validator.ts";
import type { Shape, Verdict } from "../schema/shape.ts";
import { asError } from "./to-error.ts";

/** Work that yields where it must wait, so that one piece of code serves `set` and `batchAsync`. */
export type Task<T> = Generator<Promise<Verdict>, T, Verdict>;

/** `onWait` throws, or gives the verdict to go on with. */
export function runNow<T>(task: Task<T>, onWait: () => Verdict): T {
  try {
    let step = task.next();
    while (!step.done) step = task.next(onWait());
    return step.value;
  } catch (error) {
    // A task that is given up must still run its `finally` blocks.
    task.return(undefined as T);
    throw asError(error);
  }
}

export function mustWait(): never {
  throw new AsyncRequiredError("Validation");
}

export async function runAsync<T>(task: Task<T>): Promise<T> {
  try {
    let step = task.next();
    while (!step.done) step = task.next(await step.value);
    return step.value;
  } catch (error) {
    throw asError(error);
  }
}

export function startValidator(shape: Shape, input: unknown): Verdict | Promise<Verdict> {
  const unknown = pathsWithNoInput(input);
  if (!unknown.length) return runOnCopy(shape, input);
  // A schema that coerces would make a value of it.
  const expected = "a value of its own";
  return { issues: unknown.map((keys) => ({ keys, rule: "type", expected })) };
}

export function* verdictOf(shape: Shape, input: unknown): Task<Verdict> {
  const verdict = startValidator(shape, input);
  return verdict instanceof Promise ? yield verdict : verdict;
}
