import { keysOf } from "../data/keys.ts";
import { snapshot } from "../data/snapshot.ts";
import type { Origin } from "../errors/issue.ts";
import { ownValue } from "../layers/entry.ts";
import {
  decidingPosition,
  defaultOrigin,
  hasOwnValue,
  originAt,
  originOf,
  positionsAt,
} from "../layers/origin.ts";
import { inputAt } from "../layers/stack.ts";
import { shapeAt } from "../schema/navigate.ts";
import { redacted, secretsOf } from "../store/secrets.ts";
import { storeOf } from "../store/store.ts";
import { type Cell, read } from "../tree/cell.ts";
import { cellOf } from "../tree/node.ts";
import type { ReadableNode } from "../tree/node-types.ts";
import { maskInput } from "../validation/mask.ts";

export interface Explanation {
  /** The output. */
  value: unknown;
  /** The highest layer that gave input here. `undefined` when there is no value. */
  origin: Origin | undefined;
  /** The input of the layers that it beat, highest first. */
  overridden: { value: unknown; origin: Origin }[];
}

/**
 * Where a value came from, and what it overrode. Secrets are masked.
 *
 * @example
 * explain(config.port); // { value: 80, origin: { source: "set" }, overridden: [...] }
 */
export function explain(node: ReadableNode<unknown>): Explanation {
  const cell = cellOf(node);
  return { value: redacted(cell), origin: originOfCell(cell), overridden: overriddenAt(cell) };
}

function originOfCell(cell: Cell): Origin | undefined {
  const { stack } = storeOf(cell);
  const keys = keysOf(cell);
  if (inputAt(stack, keys) !== undefined) return originAt(stack, keys);
  if (read(cell) === undefined) return undefined;
  // A key that only a transform's output has comes from the input of that transform.
  // So does one under a short form, such as `cors: true`.
  const isShortForm = (_: string, depth: number): boolean => {
    const input = inputAt(stack, keys.slice(0, depth));
    return input != null && typeof input !== "object";
  };
  const isDerived = !shapeAt(stack.shape, keys) || keys.some(isShortForm);
  return isDerived && cell.parent ? originOfCell(cell.parent) : defaultOrigin();
}

function overriddenAt(cell: Cell): Explanation["overridden"] {
  const store = storeOf(cell);
  const { stack } = store;
  const keys = keysOf(cell);
  const hasInput = inputAt(stack, keys) !== undefined;
  const positions = positionsAt(stack, keys);
  const winner = hasInput ? decidingPosition(positions) : undefined;
  const beaten = positions
    .filter((position) => position !== winner && hasOwnValue(position))
    .map((position) => ({ value: ownValue(position.cursor.entry), origin: originOf(position) }));
  const byDefault = hasInput ? shapeAt(stack.shape, keys)?.default?.() : undefined;
  if (byDefault !== undefined) beaten.push({ value: byDefault, origin: defaultOrigin() });
  const secrets = secretsOf(store, "input");
  return beaten.map(({ value, origin }) => ({
    value: maskInput(secrets, keys, snapshot(value), "refused"),
    origin,
  }));
}
