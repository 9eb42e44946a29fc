import { valueAt } from "../data/containers.ts";
import type { Origin } from "../errors/issue.ts";
import type { Keys } from "../paths/keys.ts";
import type { Shape } from "../schema/shape.ts";
import { type Cursor, cursorAt, cursorOn, type Patch, resolve } from "./patch.ts";

/** All the input of a config: what lies below the writes, the writes, and what lies above. */
export interface State {
  /** The layers below the writes, merged. */
  base: unknown;
  patch: Patch;
  /** Merges in the layers above the writes, if there are any. */
  cover?: (input: unknown) => unknown;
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

export function writtenLayer(origin: Layer["origin"] = () => ({ source: "set" })): Layer {
  return {
    read: (keys, { patch }) => resolve(cursorAt(cursorOn(patch, undefined, null, undefined), keys)),
    origin,
  };
}

export function rootCursor({ base, patch }: State, shape: Shape): Cursor {
  return cursorOn(patch, shape, base, base);
}

export function inputAt(state: State, shape: Shape, keys: Keys = []): unknown {
  const root = rootCursor(state, shape);
  return state.cover ? valueAt(state.cover(resolve(root)), keys) : resolve(cursorAt(root, keys));
}

export function originAt(state: State, keys: Keys): Origin {
  const layer = state.layers.findLast((layer) => layer.read(keys, state) !== undefined);
  return layer?.origin(keys) ?? { source: "default" };
}
