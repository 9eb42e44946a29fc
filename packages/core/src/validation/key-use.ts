import { type Container, valueAt } from "../data/containers.ts";
import { copy } from "../data/copy.ts";
import { equal } from "../data/equal.ts";
import type { Keys } from "../data/keys.ts";
import { runValidator } from "../schema/run-validator.ts";
import type { Shape } from "../schema/shape.ts";
import { type Task, verdictOf } from "./task.ts";

/**
 * Whether a wrapper's step has a use for the key at `keys`: it reads or deletes the key by name, or
 * the verdict depends on it.
 */
export function* usesKey(wrapper: Shape, input: unknown, keys: Keys): Task<boolean> {
  const key = keys.at(-1) as string;
  const probe = copy(input);
  const parent = valueAt(probe, keys.slice(0, -1)) as Container;
  const value = parent[key];
  parent[key] = Symbol();
  const withNonsense = yield* verdictOf(wrapper, probe);

  // A spread passes over a key that is not enumerable, so only a step that names it gets here.
  let isNamed = false;
  const note = (): unknown => {
    isNamed = true;
    return value;
  };
  Object.defineProperty(parent, key, { enumerable: false, get: note, set: note });
  const started = runValidator(wrapper, probe);
  const without = started instanceof Promise ? yield started : started;
  if (isNamed || !Object.hasOwn(parent, key)) return true;
  if (!equal(without.issues, withNonsense.issues)) return true;

  const given = yield* verdictOf(wrapper, input);
  const isInOutput = valueAt(given, ["value", ...keys]) !== undefined;
  if (isInOutput && wrapper.keepsUnknownKeys) return false;

  // An output that differs from run to run, as with a random default, tells nothing.
  return !equal(given, without) && equal(given, yield* verdictOf(wrapper, input));
}
