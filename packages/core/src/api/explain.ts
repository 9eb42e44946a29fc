import { snapshot } from "../data/snapshot.ts";
import type { Origin } from "../errors/issue.ts";
import { inputAt } from "../layers/state.ts";
import { shapeAt } from "../schema/navigate.ts";
import { type Cell, keysOf, read } from "../tree/cell.ts";
import { cellOf, redacted } from "../tree/node.ts";
import type { ReadableNode } from "../types/node.ts";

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
  return explainCell(cell, (value) => (value === undefined ? value : redacted(cell, value)));
}

export function explainCell(cell: Cell, show: (value: unknown) => unknown): Explanation {
  const { state, shape } = cell.store;
  const keys = keysOf(cell);
  const output = read(cell);
  const overridden: Explanation["overridden"] = [];
  const add = (value: unknown, origin: () => Origin): void => {
    if (value !== undefined) overridden.unshift({ value: show(snapshot(value)), origin: origin() });
  };
  const byDefault = (): Origin => ({ source: "default" });
  const given = inputAt(state, shape, keys) !== undefined;
  if (given) add(shapeAt(shape, keys)?.default?.(), byDefault);
  for (const layer of state.layers) add(layer.read(keys, state), () => layer.origin(keys));
  if (given) {
    const origin = overridden.shift()?.origin ?? byDefault();
    return { value: show(output), origin, overridden };
  }
  // A key that only a transform's output has comes from the input of that transform.
  const { parent } = cell;
  const derived = parent && !shapeAt(shape, keys) ? explainCell(parent, show).origin : byDefault();
  return { value: show(output), origin: output === undefined ? undefined : derived, overridden };
}
