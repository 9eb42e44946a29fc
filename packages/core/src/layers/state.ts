import { valueAt } from "../data/containers.ts";
import type { Origin } from "../errors/issue.ts";
import type { Keys } from "../paths/keys.ts";
import type { Shape } from "../schema/shape.ts";
import { type Cursor, cursorAt, cursorOn, type Patch, resolve } from "./patch.ts";

/** All the input of a config: the merged sources, and the writes kept in memory. */
export interface State {
  /** Every layer but the patch, merged. Writes that a source saves are in here too. */
  base: unknown;
  patch: Patch;
  /** Lowest first. They only answer where a value came from. */
  layers: readonly Layer[];
  /** Where a missing value could be given. */
  suggest?: (keys: Keys) => Origin | undefined;
}

export interface Layer {
  read(keys: Keys, state: State): unknown;
  origin(keys: Keys): Origin;
}

export function dataLayer(data: unknown, origin: Layer["origin"]): Layer {
  return { read: (keys) => valueAt(data, keys), origin };
}

export function writtenLayer(): Layer {
  return {
    read: (keys, { patch }) => resolve(cursorAt(cursorOn(patch, undefined, null, undefined), keys)),
    origin: () => ({ source: "set" }),
  };
}

export function rootCursor({ base, patch }: State, shape: Shape): Cursor {
  return cursorOn(patch, shape, base, base);
}

export function inputAt(state: State, shape: Shape, keys: Keys = []): unknown {
  return resolve(cursorAt(rootCursor(state, shape), keys));
}

export function originAt(state: State, keys: Keys): Origin {
  const layer = state.layers.findLast((layer) => layer.read(keys, state) !== undefined);
  return layer?.origin(keys) ?? { source: "default" };
}
