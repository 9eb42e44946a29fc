import { isContainer, shallowCopy } from "../data/containers.ts";
import { equal } from "../data/equal.ts";
import { childShape } from "./navigate.ts";
import { attempt } from "./report.ts";
import type { Shape } from "./shape.ts";

/** A shape's default, fit to be input. */
export function defaultInput(shape: Shape | undefined): unknown {
  const value = shape?.default?.();
  return shape?.defaultIsOutput && isContainer(value) ? unchangedPart(shape, value) : value;
}

/** Output is never fed back to a transform: keep only what the schema leaves as it is. */
function unchangedPart(shape: Shape | undefined, value: unknown): unknown {
  if (!isContainer(value)) {
    const verdict = shape?.validate && attempt(shape, value);
    const unchanged = !verdict || verdict instanceof Promise;
    return unchanged || (!verdict.issues && equal(verdict.value, value)) ? value : undefined;
  }
  const result = shallowCopy(value);
  for (const key of Object.keys(result)) {
    result[key] = unchangedPart(childShape(shape, key, value), result[key]);
  }
  return result;
}
