import { valueAt } from "../data/containers.ts";
import type { Keys } from "../data/keys.ts";
import type { Origin } from "../errors/issue.ts";
import type { Shape } from "../schema/shape.ts";
import { copyEntry, type Entry } from "./entry.ts";
import { type Cursor, resolve, resolveAt, rootCursor } from "./resolve.ts";

export interface Layer {
  entry: Entry;
  origin(keys: Keys): Origin;
  /** The paths that its source has marked as secret. `*` matches one key. */
  secrets?: readonly (readonly string[])[];
  /** Laid on by `override`, and whether the config was a draft without it. */
  isOverride?: boolean;
  coversDraft?: boolean;
  /** What `lay` last made of it. */
  laid?: { lower: unknown; input: unknown };
}

/** All the input of a config. Each list is lowest first. */
export interface Stack {
  shape: Shape;
  /** `initial`, and the sources under the written layer. */
  below: readonly Layer[];
  /** What `set` and `reset` change, in memory and in a store alike. */
  written: Layer;
  /** The sources listed after one that saves, and then the overrides. */
  above: readonly Layer[];
  /** Also true while such a source gives no layer. */
  hasSourceBeneath?: boolean;
  /** Where a missing value could be given. */
  suggest?: (keys: Keys) => Origin | undefined;
}

export const originOfWrite = (): Origin => ({ source: "set" });

/** A stack whose written layer can be edited while the config goes on using the old one. */
export function withWrittenCopy(stack: Stack): Stack {
  const { written } = stack;
  return { ...stack, written: { ...written, entry: copyEntry(written.entry) } };
}

/** The input once a layer that never changes lies over `lower`. */
export function lay(layer: Layer, lower: unknown, shape: Shape): unknown {
  if (!layer.laid || layer.laid.lower !== lower) {
    layer.laid = { lower, input: resolve(rootCursor(layer.entry, lower, shape)) };
  }
  return layer.laid.input;
}

function layAll(layers: readonly Layer[], lower: unknown, shape: Shape): unknown {
  return layers.reduce((input, layer) => lay(layer, input, shape), lower);
}

export function writtenCursor(stack: Stack): Cursor {
  const { below, written, shape } = stack;
  return rootCursor(written.entry, layAll(below, undefined, shape), shape, stack);
}

/** Reads the input at any number of paths. With no layer above the written one, it builds only those. */
export function inputReader(stack: Stack): (keys: Keys) => unknown {
  const root = writtenCursor(stack);
  if (!stack.above.length) return (keys) => resolveAt(root, keys);
  const whole = layAll(stack.above, resolve(root), stack.shape);
  return (keys) => valueAt(whole, keys);
}

export function inputAt(stack: Stack, keys: Keys = []): unknown {
  return inputReader(stack)(keys);
}
