import { type Container, isContainer, isPlain, mapEntries, pick } from "../data/containers.ts";
import { copy } from "../data/copy.ts";
import { equal } from "../data/equal.ts";
import type { Keys } from "../data/keys.ts";
import { branchesOf, childShape } from "./navigate.ts";
import { runOnCopy } from "./run-validator.ts";
import type { Shape } from "./shape.ts";

/** Stands for a part of an output default that no known input gives. Input that holds it is refused. */
export const NO_INPUT = Symbol.for("valiconf.no-input");

/** Spares the programs that have no such default from searching every input for one. */
let isNoInputInUse = false;

/** A shape's default, fit to be input. One that must be awaited is not known. */
export function defaultInput(shape: Shape | undefined): unknown {
  const value = shape?.default?.();
  if (value instanceof Promise) {
    value.catch(() => {});
    return undefined;
  }
  return shape?.defaultIsOutput && value !== undefined ? inputFor(shape, value, true) : value;
}

/** The paths at which `input` holds `NO_INPUT`. */
export function pathsWithNoInput(input: unknown, keys: Keys = []): Keys[] {
  if (input === NO_INPUT) return [keys];
  if (!isNoInputInUse || !isContainer(input)) return [];
  return Object.keys(input).flatMap((key) => pathsWithNoInput(input[key], [...keys, key]));
}

/** Output is never fed back to a transform: this finds an input that is seen to give `value`. */
function inputFor(shape: Shape | undefined, value: unknown, isWhole?: boolean): unknown {
  if (isContainer(value) && (shape?.child || shape?.options)) return containerFor(shape, value);
  if (!shape?.validate) return value;
  // As it is, as text, or left to a default of its own.
  const candidates = [
    value,
    isPlain(value) ? value : String(value),
    ...(isWhole ? [] : [undefined]),
  ];
  for (const input of candidates) {
    const verdict = runOnCopy(shape, input);
    const fits =
      verdict instanceof Promise
        ? !shape.transforms
        : !verdict.issues && equal(verdict.value, value);
    if (fits) return input;
  }
  return noInput();
}

function containerFor(shape: Shape, value: Container): unknown {
  // The copy drops the keys that are left to their own defaults.
  const fill = (make: (child: Shape | undefined, item: unknown) => unknown): unknown =>
    copy(mapEntries(value, (item, key) => [key, make(childShape(shape, key, value), item)]));
  const input = fill((child, item) => inputFor(child, item));
  const transforms = [shape, ...branchesOf(shape, value)].some((branch) => branch.transforms);
  if (!transforms) return input;

  const verdict = !pathsWithNoInput(input).length && runOnCopy(shape, input);
  const output = pick(verdict, "value");
  const isAsShown = (key: string): boolean => equal(pick(output, key), value[key]);
  if (Object.keys(value).every(isAsShown)) return input;
  // The container's own transform made these, so none of them is known as input.
  return fill((child) => child && noInput());
}

function noInput(): symbol {
  isNoInputInUse = true;
  return NO_INPUT;
}
