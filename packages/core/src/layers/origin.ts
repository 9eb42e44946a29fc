import { valueAt } from "../data/containers.ts";
import type { Keys } from "../data/keys.ts";
import { keysOf } from "../data/keys.ts";
import type { Origin } from "../errors/issue.ts";
import { type Cursor, cursorAt, hidesLower, rootCursor } from "./resolve.ts";
import { type Layer, type Stack, writtenCursor } from "./stack.ts";

/** One layer at one path. */
export interface Position {
  layer: Layer;
  cursor: Cursor;
  /** Whether the layers under this one have input at the path. */
  hasLower: boolean;
}

export const defaultOrigin = (): Origin => ({ source: "default" });

/** Every layer at `keys`, highest first. The stack's input must have been read, which lays them. */
export function positionsAt(stack: Stack, keys: Keys): Position[] {
  const { below, written, above, shape } = stack;
  return [...below, written, ...above].reverse().map((layer) => {
    const root =
      layer === written ? writtenCursor(stack) : rootCursor(layer.entry, layer.laid?.lower, shape);
    const hasLower = valueAt(root.beneath, keys) !== undefined;
    return { layer, cursor: cursorAt(root, keys), hasLower };
  });
}

export function hasOwnValue({ cursor: { entry } }: Position): boolean {
  return !!entry?.children || entry?.value !== undefined;
}

/** The highest layer that has a say: it gives the input, or it keeps the lower ones from giving it. */
export function decidingPosition(positions: readonly Position[]): Position | undefined {
  return positions.find((at) => hasOwnValue(at) || !at.hasLower || hidesLower(at.cursor));
}

/** Where in its source a layer has this path. */
export function originOf({ layer, cursor }: Position): Origin {
  return layer.origin(keysOf(cursor));
}

/** The layer that gives the input at `keys`, if any does. */
export function givingPosition(stack: Stack, keys: Keys): Position | undefined {
  const position = decidingPosition(positionsAt(stack, keys));
  return position && hasOwnValue(position) ? position : undefined;
}

export function originAt(stack: Stack, keys: Keys): Origin {
  const position = givingPosition(stack, keys);
  return position ? originOf(position) : defaultOrigin();
}

export function layerAt(stack: Stack, keys: Keys): Layer | undefined {
  return givingPosition(stack, keys)?.layer;
}
