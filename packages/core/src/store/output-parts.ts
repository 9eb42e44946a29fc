// Which input gave each part of an output, so that output need never be fed back to the schema.
import { type Container, isPlain, pick, shallowCopy } from "../data/containers.ts";
import { equal } from "../data/equal.ts";
import type { Keys } from "../data/keys.ts";
import { orDefault } from "../layers/resolve.ts";
import { inputAt, type Stack } from "../layers/stack.ts";
import { kindOf } from "../schema/kinds.ts";
import { childShape, isRequiredObject, shapeAt } from "../schema/navigate.ts";
import type { Shape } from "../schema/shape.ts";
import type { Task } from "../validation/task.ts";
import { validateInput } from "../validation/validate-input.ts";

export interface Part {
  output: unknown;
  /** `undefined` where a default gave the output. */
  input: unknown;
  shape: Shape | undefined;
  /** By their keys in the output. Empty where the input is of another kind. */
  children: Map<string, Part>;
  /** For a list: a transform hides which input each item came from. */
  isUntraced?: boolean;
  /** For an object whose input has keys that it does not show: an update may have copied it. */
  wasReadWhole?: boolean;
}

/** The input that the schema works on here, as far as that is known. */
export function inputInEffect(input: unknown, shape: Shape | undefined): unknown {
  const known = orDefault(input, shape);
  return known === undefined && isRequiredObject(shape) ? {} : known;
}

/** Where no layer gives a value, that is the default of a parent, or else its own. */
export function inputOrDefault(stack: Stack, keys: Keys): unknown {
  let input = inputAt(stack, keys);
  const key = keys.at(-1);
  if (input === undefined && key !== undefined) {
    input = pick(inputOrDefault(stack, keys.slice(0, -1)), key);
  }
  return inputInEffect(input, shapeAt(stack.shape, keys));
}

/** `again` is the output of a second run on the same input. */
export function* partOf(
  output: unknown,
  again: unknown,
  input: unknown,
  shape: Shape | undefined,
): Task<Part> {
  const part: Part = { output, input, shape, children: new Map() };
  if (input === undefined && isMadeAnew(output, again)) return { ...part, input: output };

  const given = inputInEffect(input, shape);
  let completed: Container | undefined;
  const pairs = yield* inputKeys(output, given, shape);
  if (!pairs) return { ...part, isUntraced: true };
  for (const [key, inputKey] of pairs) {
    const item = pick(given, inputKey);
    const itemShape = childShape(shape, inputKey, given);
    const child = yield* partOf(pick(output, key), pick(again, key), item, itemShape);
    part.children.set(key, child);
    if (child.input === item) continue;
    completed ??= shallowCopy(given as Container);
    completed[inputKey] = child.input;
  }
  return completed ? { ...part, input: completed } : part;
}

/** A default such as a random id would change if it were left out of the input again. */
function isMadeAnew(output: unknown, again: unknown): boolean {
  return /string|number|bigint|date/.test(kindOf(output)) && !equal(output, again);
}

/** Each key of the output, with the key of the input that it came from. */
function* inputKeys(
  output: unknown,
  input: unknown,
  shape: Shape | undefined,
): Task<[string, string][] | undefined> {
  const inPlace = (): [string, string][] => Object.keys(output as object).map((key) => [key, key]);
  if (isPlain(output) && isPlain(input)) return inPlace();
  if (!Array.isArray(output) || !Array.isArray(input)) return [];
  if (shape?.transparent) return inPlace();

  // A transform may have sorted or thinned the list, so each item is looked for.
  const alone = yield* outputsAlone(input, shape);
  const found: [string, string][] = [];
  for (const [index, item] of output.entries()) {
    const from = equal(alone[index], item) ? index : alone.findIndex((each) => equal(each, item));
    if (from < 0)
      return output.length === input.length && !shape?.transforms ? inPlace() : undefined;
    found.push([String(index), String(from)]);
  }
  return found;
}

/** What each item's own validator makes of it. */
function* outputsAlone(items: unknown[], list: Shape | undefined): Task<unknown[]> {
  const outputs: unknown[] = [];
  for (const [index, item] of items.entries()) {
    const shape = childShape(list, index);
    outputs.push(shape?.validate ? (yield* validateInput(shape, item)).output : item);
  }
  return outputs;
}
