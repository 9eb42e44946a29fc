import { snapshot } from "../data/snapshot.ts";
import type { Origin } from "../errors/issue.ts";
import { inputAt } from "../layers/state.ts";
import { shapeAt } from "../schema/navigate.ts";
import { mask, secretsAt } from "../secrets/mask.ts";
import { redacted } from "../secrets/redact.ts";
import { type Cell, keysOf, read } from "../tree/cell.ts";
import { cellOf } from "../tree/node.ts";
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
  return { value: redacted(cell), ...provenance(cell) };
}

function provenance(cell: Cell): Omit<Explanation, "value"> {
  const { state, shape, inputSecrets } = cell.store;
  const keys = keysOf(cell);
  const overridden: Explanation["overridden"] = [];
  const add = (input: unknown, origin: () => Origin): void => {
    const value = mask(secretsAt(inputSecrets, keys), snapshot(input));
    if (value !== undefined) overridden.unshift({ value, origin: origin() });
  };
  const byDefault = (): Origin => ({ source: "default" });
  const given = inputAt(state, shape, keys) !== undefined;
  if (given) add(shapeAt(shape, keys)?.default?.(), byDefault);
  for (const layer of state.layers) add(layer.read(keys, state), () => layer.origin(keys));
  if (given) return { origin: overridden.shift()?.origin ?? byDefault(), overridden };
  if (read(cell) === undefined) return { origin: undefined, overridden };
  // A key that only a transform's output has comes from the input of that transform.
  const isDerived = cell.parent && !shapeAt(shape, keys);
  return { origin: isDerived ? provenance(cell.parent as Cell).origin : byDefault(), overridden };
}
