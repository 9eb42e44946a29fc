import type { Shape } from "@valiconf/core";
import {
  childShape,
  defaultInput,
  equal,
  isPlain,
  type Keys,
  type Layer,
  pick,
  type Task,
  unwrapped,
} from "@valiconf/core/loader";
import type { Misreading } from "../matching/revive-types.ts";
import { withoutOuterWrappers } from "../matching/text-readings.ts";
import { trial } from "../matching/trial.ts";

const REMEDY = "a source cannot merge with the default of its object, so set this key too";

/**
 * A default that is awaited, inside a wrapper or in place of `null` is known only by its output,
 * which is no input to merge with. These are the keys of such defaults that `data` would lose.
 */
export function* unmergedDefaults(
  data: unknown,
  entry: Layer["entry"] | undefined,
  lower: unknown,
  shape: Shape | undefined,
  keys: Keys = [],
): Task<Misreading[]> {
  if (!shape || !isPlain(data) || entry?.mode === "replaced") return [];
  const start = lower === undefined ? defaultInput(shape) : lower;
  const own = withoutOuterWrappers(shape);
  const isHidden =
    start === null || (start === undefined && (own.default || unwrapped(own).default));
  const found: Misreading[] = [];
  if (isHidden && own.validate) {
    const { value: first } = yield* trial(own, start);
    // What differs between two runs is generated, and no loss.
    const { value: second } = yield* trial(own, start);
    const visit = (kept: unknown, again: unknown, given: unknown, at: Shape, path: Keys): void => {
      if (!isPlain(kept) || !isPlain(given)) return;
      for (const [key, item] of Object.entries(kept)) {
        const child = childShape(unwrapped(at), key, given);
        if (!child) continue;
        visit(item, pick(again, key), given[key], child, [...path, key]);
        if (given[key] !== undefined || !equal(item, pick(again, key))) continue;
        const issue = { rule: "custom", expected: "a value", message: REMEDY } as const;
        const ifOutput = (output: unknown): boolean => !equal(output, item);
        found.push({ ...issue, keys: [...path, key], actual: undefined, ifOutput });
      }
    };
    visit(first, second, data, own, keys);
  }
  for (const key of Object.keys(data).filter((key) => isPlain(data[key]))) {
    const [below, child] = [pick(start, key), childShape(shape, key, data)];
    const path = [...keys, key];
    found.push(
      ...(yield* unmergedDefaults(data[key], entry?.children?.get(key), below, child, path)),
    );
  }
  return found;
}
