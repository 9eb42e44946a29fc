import type { Origin, Shape } from "@valiconf/core";
import {
  copyInput,
  isContainer,
  isOpaque,
  type Keys,
  merge,
  type RawIssue,
  type Task,
  unwrapped,
  valueAt,
} from "@valiconf/core/loader";
import type { Loader } from "../loader/loader.ts";
import type { Source, TextValue } from "../source.ts";
import { choose, isCoercedGuess } from "../text/choose.ts";
import { takesObject } from "../text/match.ts";
import { type Placed, place } from "../text/place.ts";
import { probeObject } from "../text/probe.ts";
import { putAt } from "./put.ts";

/** A layer while it is being made. */
export interface PartialLayer {
  data: unknown;
  misreadings: RawIssue[];
  origin(keys: Keys): Origin;
  /** Notes which variable or flag gave a path. */
  credit(keys: Keys, entry: TextValue): void;
}

/** Converts `texts` and puts them into the layer's data. Returns those that match nothing. */
export function* layTexts(
  loader: Loader,
  source: Source,
  texts: readonly TextValue[],
  layer: PartialLayer,
  lower: unknown,
): Task<TextValue[]> {
  const { shape, options } = loader;
  const known = merge(lower, layer.data, shape);
  const { placed, unmatched } = yield* place(texts, shape, known, source);
  for (const item of placed) {
    const { entry, keys } = item;
    if (entry.isDefault && valueAt(known, keys) !== undefined) continue;
    if (yield* isNamesake(item, shape, known)) continue;
    const value = yield* choose(item, shape, known);
    layer.credit(keys, entry);
    // A path is refused in the words used for data that holds the key.
    if (keys.includes("__proto__")) copyInput({ ["__proto__"]: 0 }, [], () => layer.origin(keys));
    putAt(layer.data, keys, copyInput(value, keys, layer.origin, options.maxDepth));
    const lacksValue = entry.flag === "bare" && (yield* isCoercedGuess(item, shape, known, value));
    if (lacksValue || wouldBeCoerced(item, value)) {
      layer.misreadings.push({
        keys,
        rule: "type",
        expected: item.shape ? unwrapped(item.shape).kind : "",
        actual: value,
      });
    }
  }
  // With no description, a union's keys show only once its tag has been placed.
  if (!placed.length || !unmatched.length) return unmatched;
  return yield* layTexts(loader, source, unmatched, layer, lower);
}

/** With no prefix, `USER=root` is another program's, and not meant for a `user` object. */
function* isNamesake({ entry, keys, shape }: Placed, root: Shape, known: unknown): Task<boolean> {
  if (!entry.optional || !shape || isContainer(entry.parsed)) return false;
  if (typeof entry.text === "string" && /^\s*\{/.test(entry.text)) return false;
  return isOpaque(shape) ? yield* probeObject(root, known, keys) : takesObject(shape);
}

/** A coercing schema would take any text for true, and a flag that lacks its value for 1. */
function wouldBeCoerced({ entry, shape }: Placed, value: unknown): boolean {
  if (shape?.kind === "boolean") return typeof value === "string";
  return entry.flag === "bare" && /string|number|bigint|date/.test(shape?.kind ?? "");
}
