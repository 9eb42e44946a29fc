import type { Origin, Shape } from "@valiconf/core";
import {
  copy,
  copyInput,
  isContainer,
  isIndex,
  isOpaque,
  type Keys,
  merge,
  type RawIssue,
  type Task,
  unwrapped,
  valueAt,
} from "@valiconf/core/loader";
import { type Loader, warn } from "../loader/loader.ts";
import { atCurrentPath, withOldPaths, withOldSections } from "../renaming/old-texts.ts";
import { currentPath } from "../renaming/renames.ts";
import type { Source, TextValue } from "../source.ts";
import { isCoercedGuess, tryReadings } from "../text/choose.ts";
import { takesObject } from "../text/match.ts";
import { type Placed, place } from "../text/place.ts";
import { probeObject } from "../text/probe.ts";
import { answerAll } from "../text/questions.ts";
import { putAt } from "./put.ts";

/** A layer while it is being made. */
export interface PartialLayer {
  data: unknown;
  misreadings: RawIssue[];
  secrets: string[][];
  origin(keys: Keys): Origin;
  /** Notes which variable or flag gave a path. */
  credit(text: Placed): void;
}

const LEADING_ZERO =
  "a number with a leading zero is read as decimal, not octal: write the decimal number that you mean, without the zero";

/** Converts `texts` and puts them into the layer's data. Returns those that match nothing. */
export function* layTexts(
  loader: Loader,
  source: Source,
  texts: readonly TextValue[],
  layer: PartialLayer,
  lower: unknown,
): Task<TextValue[]> {
  const { shape, options } = loader;
  // A copy, as the layer's data is about to change.
  const known = copy(merge(lower, layer.data, shape));
  const { placed, unmatched } = yield* placeUnderAnyName(loader, texts, known, source);
  function* lay(item: Placed, value: unknown): Task<void> {
    const { entry, keys } = item;
    const { givenAt = keys } = item;
    layer.credit(item);
    // An item's index changes where arrays are appended.
    if (entry.secret) layer.secrets.push(keys.map((key) => (isIndex(key) ? "*" : String(key))));
    // A path is refused in the words used for data that holds the key.
    if (givenAt.includes("__proto__"))
      copyInput({ ["__proto__"]: 0 }, [], () => layer.origin(givenAt));
    putAt(layer.data, givenAt, copyInput(value, givenAt, layer.origin, options.maxDepth));
    if (mayBeOctal(entry, value)) warn(loader, LEADING_ZERO, layer.origin(givenAt));
    const [lacksValue] =
      entry.flag === "bare" ? yield* answerAll([isCoercedGuess(item, value)], shape, known) : [];
    if (lacksValue || wouldBeCoerced(item, value)) {
      layer.misreadings.push({
        keys,
        rule: "type",
        expected: item.shape ? unwrapped(item.shape).kind : "",
        actual: value,
      });
    }
  }
  for (const batch of batchesOf(placed)) {
    const items: Placed[] = [];
    for (const item of batch) {
      if (item.entry.isDefault && valueAt(known, item.keys) !== undefined) continue;
      if (!(yield* isNamesake(item, shape, known))) items.push(item);
    }
    const askers = items.map((item) => tryReadings(item, shape));
    const values = yield* answerAll(askers, shape, known);
    for (const [index, item] of items.entries()) yield* lay(item, values[index]);
  }
  // With no description, a union's keys show only once its tag has been placed.
  if (!placed.length || !unmatched.length) return unmatched;
  return yield* layTexts(loader, source, unmatched, layer, lower);
}

function* placeUnderAnyName(
  { shape, renames }: Loader,
  texts: readonly TextValue[],
  known: unknown,
  source: Source,
): ReturnType<typeof place> {
  if (!renames.length) return yield* place(texts, shape, known, source);
  const { placed, unmatched } = yield* place(
    texts,
    withOldPaths(shape, renames),
    withOldSections(known, renames),
    source,
    (keys) => currentPath(renames, keys),
  );
  return { placed: placed.map((text) => atCurrentPath(text, renames, shape, known)), unmatched };
}

/**
 * Texts that are judged together. A few go one by one, which keeps each from hiding another's issue.
 * Many go in eighths, which bounds both the number of validations and the memory.
 */
function batchesOf(placed: readonly Placed[]): Placed[][] {
  const size = placed.length <= 100 ? 1 : placed.length / 8;
  const batches: Placed[][] = [];
  for (const item of placed) {
    const last = batches.at(-1) ?? [];
    if (last.length < size && last[0]?.keys.length === item.keys.length) last.push(item);
    else batches.push([item]);
  }
  return batches;
}

/** `0644` is read as 644, though chmod and YAML 1.1 read it as 420. */
function mayBeOctal({ text }: TextValue, value: unknown): boolean {
  if (typeof value !== "number" || typeof text !== "string") return false;
  return /^[+-]?0[0-7]+$/.test(text) && Number.parseInt(text, 8) !== value;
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
