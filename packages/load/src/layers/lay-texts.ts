import type { Origin, Shape } from "@valiconf/core";
import {
  copy,
  copySourceInput,
  isContainer,
  isOpaque,
  type Keys,
  merge,
  pathId,
  probeObject,
  type Task,
  unwrapped,
  valueAt,
} from "@valiconf/core/loader";
import { tryReadings } from "../matching/choose-reading.ts";
import { answerAll } from "../matching/judge-readings.ts";
import { takesObject } from "../matching/match-name.ts";
import type { MatchedText } from "../matching/match-texts.ts";
import type { Misreading } from "../matching/revive-types.ts";
import { mayBeOctal, readBoolean, withoutOuterWrappers } from "../matching/text-readings.ts";
import { complaintsOf, trial } from "../matching/trial.ts";
import { isDropped, leaveTextToSteps, lostInStep } from "../matching/wrapper-steps.ts";
import type { Source, TextValue } from "../source.ts";
import { refusal } from "../sources/document.ts";
import { parentsOf, putAt } from "../sources/paths.ts";
import { isOld, matchUnderAnyName } from "./old-texts.ts";
import type { Interpreter } from "./source-layer.ts";

/** A layer while it is being made. */
export interface PartialLayer {
  data: unknown;
  misreadings: Misreading[];
  laid: MatchedText[];
  /** Where the texts stand, by the `pathId` of their paths. */
  given: Map<string, Origin>;
  /** An object that no one variable gave is credited to one of those inside it. */
  implied: Map<string, Origin>;
  origin(keys: Keys): Origin;
  /** Whether a higher file of the same source has this text's line under another name. */
  isReplaced?(text: MatchedText): boolean;
}

export function startLayer(originOfData: PartialLayer["origin"]): PartialLayer {
  const [given, implied] = [new Map<string, Origin>(), new Map<string, Origin>()];
  const origin = (keys: Keys): Origin => {
    const paths = [...parentsOf(keys), keys].slice(1).map(pathId);
    const deepest = paths.findLast((id) => given.has(id));
    return (deepest ? given.get(deepest) : implied.get(pathId(keys))) ?? originOfData(keys);
  };
  return { data: undefined, misreadings: [], laid: [], given, implied, origin };
}

const LEADING_ZERO =
  "a number with a leading zero could be octal or decimal: write it in decimal, without the zero. The octal 0644 is 420";

/** Converts `texts` and puts them into the layer's data. Returns those that match nothing. */
export function* layTexts(
  loader: Interpreter,
  source: Source,
  texts: readonly TextValue[],
  layer: PartialLayer,
  lower: unknown,
): Task<TextValue[]> {
  const { shape, options } = loader;
  // A copy, as the layer's data is about to change.
  const known = copy(merge(lower, layer.data, shape));
  const { matched, unmatched } = yield* matchUnderAnyName(loader, texts, known, source);
  function* lay(item: MatchedText, value: unknown): Task<void> {
    const { entry, keys, givenAt = keys } = item;
    if (entry.origin) {
      const origin = { source: source.name, ...entry.origin };
      layer.given.set(pathId(givenAt), origin);
      for (const parent of parentsOf(givenAt).slice(1)) layer.implied.set(pathId(parent), origin);
    }
    // A path is refused in the words used for data that holds the key.
    if (givenAt.includes("__proto__"))
      copySourceInput({ ["__proto__"]: 0 }, [], () => layer.origin(givenAt));
    putAt(layer.data, givenAt, copySourceInput(value, givenAt, layer.origin, options.maxDepth));
    // What a store holds must always open.
    const isInDoubt = !source.save && !entry.fail && (yield* hasLeadingZero(item, value));
    const fail = isInDoubt && refusal(LEADING_ZERO, layer.origin(givenAt));
    layer.laid.push(fail ? { ...item, entry: { ...entry, fail } } : item);
    if (entry.parsed === undefined && (yield* isDropped(item.shape, value))) {
      layer.misreadings.push(lostInStep(keys, value));
    }
    if (yield* wouldBeCoerced(item, value)) {
      const expected = item.shape ? unwrapped(item.shape).kind : "";
      layer.misreadings.push({ keys, rule: "type", expected, actual: value });
    }
  }
  for (const batch of batchesOf(
    withoutBeatenDefaults(matched).filter((item) => !layer.isReplaced?.(item)),
  )) {
    const items: MatchedText[] = [];
    for (const item of batch) {
      if (item.entry.isDefault && valueAt(known, item.keys) !== undefined) continue;
      if (!(yield* isNamesake(item, shape, known))) items.push(item);
    }
    const askers = items.map((item) => tryReadings(item));
    const values = yield* answerAll(askers, shape, known);
    for (const [index, item] of items.entries()) yield* lay(item, values[index]);
  }
  // With no description, a union's keys show only once its tag has been placed.
  if (matched.length && unmatched.length) {
    return yield* layTexts(loader, source, unmatched, layer, lower);
  }
  const getInput = (): unknown => merge(lower, layer.data, shape);
  const doubts = yield* leaveTextToSteps(layer.laid, layer.data, shape, getInput);
  if (!source.save) layer.misreadings.push(...doubts);
  return unmatched;
}

/** Under two names of one setting, a typed flag beats a default, and the new name's default the old one's. */
function withoutBeatenDefaults(matched: MatchedText[]): MatchedText[] {
  if (!matched.some(({ entry }) => entry.isDefault)) return matched;
  const rankOf = (text: MatchedText): number => (text.entry.isDefault ? Number(!isOld(text)) : 2);
  const ranked = matched.toSorted((a, b) => rankOf(a) - rankOf(b));
  const best = new Map(ranked.map((text) => [pathId(text.keys), rankOf(text)]));
  return matched.filter((text) => rankOf(text) === best.get(pathId(text.keys)));
}

/**
 * Texts that are judged together. A few go one by one, which keeps each from hiding another's issue.
 * Many go in eighths, which bounds both the number of validations and the memory.
 */
function batchesOf(matched: readonly MatchedText[]): MatchedText[][] {
  const size = matched.length <= 100 ? 1 : matched.length / 8;
  const batches: MatchedText[][] = [];
  for (const item of matched) {
    const last = batches.at(-1) ?? [];
    if (last.length < size && last[0]?.keys.length === item.keys.length) last.push(item);
    else batches.push([item]);
  }
  return batches;
}

/** Whether `0644` became 644. A wrapper's step that reads it as octal has left no doubt. */
function* hasLeadingZero({ entry, shape }: MatchedText, value: unknown): Task<boolean> {
  const { text } = entry;
  if (typeof text !== "string" || !/\b0\d/.test(text)) return false;
  const own = shape && withoutOuterWrappers(shape);
  const isLeftToStep = typeof value === "string" && own?.inner;
  return mayBeOctal(text, isLeftToStep ? (yield* trial(own, value)).value : value);
}

/** With no prefix, `USER=root` is another program's, and not meant for a `user` object. */
function* isNamesake(
  { entry, keys, shape }: MatchedText,
  root: Shape,
  known: unknown,
): Task<boolean> {
  if (!entry.optional || !shape || isContainer(entry.parsed)) return false;
  if (typeof entry.text === "string" && /^\s*\{/.test(entry.text)) return false;
  return isOpaque(shape) ? yield* probeObject(complaintsOf(root, known), keys) : takesObject(shape);
}

/** A coercing schema would take any text for true, and a flag that lacks its value for 1. */
function* wouldBeCoerced({ entry, shape }: MatchedText, value: unknown): Task<boolean> {
  if (!shape) return false;
  const inner = unwrapped(shape);
  if (inner.kind !== "boolean") {
    return entry.flag === "bare" && /string|number|bigint|date/.test(inner.kind);
  }
  if (typeof value !== "string") return false;
  const own = withoutOuterWrappers(shape);
  if (!own.inner) return true;
  // A wrapper's step may know other words, but not one that the schema inside takes for true anyway.
  if (readBoolean(value) !== undefined || (yield* trial(inner, value)).value !== true) return false;
  return (yield* trial(own, value)).value === true;
}
