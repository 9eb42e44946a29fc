import { isContainer, isPlain, shallowCopy } from "../data/containers.ts";
import { equal } from "../data/equal.ts";
import { childShape } from "./navigate.ts";
import { runValidator } from "./run-validator.ts";
import type { Shape } from "./shape.ts";

/** Stands for a part of an output default that no known input gives. Any schema refuses it. */
export const NO_INPUT = Symbol.for("valiconf.no-input");

/** A shape's default, fit to be input. */
export function defaultInput(shape: Shape | undefined): unknown {
  const value = shape?.default?.();
  return shape?.defaultIsOutput && value !== undefined ? inputFor(shape, value, true) : value;
}

/** Output is never fed back to a transform: this finds an input that is seen to give `value`. */
function inputFor(shape: Shape | undefined, value: unknown, isWhole?: boolean): unknown {
  if (isContainer(value) && (shape?.child || shape?.options)) {
    const result = shallowCopy(value);
    for (const key of Object.keys(result))
      result[key] = inputFor(childShape(shape, key, value), result[key]);
    return result;
  }
  if (!shape?.validate) return value;
  // As it is, as text, or left to a default of its own.
  for (const input of [
    value,
    isPlain(value) ? value : String(value),
    ...(isWhole ? [] : [undefined]),
  ]) {
    const verdict = runValidator(shape, input);
    if (verdict instanceof Promise || (!verdict.issues && equal(verdict.value, value)))
      return input;
  }
  return NO_INPUT;
}
