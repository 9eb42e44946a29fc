import type { Shape } from "@valiconf/core";
import {
  basicKind,
  branchesOf,
  equal,
  type InternalFinding,
  isOpaque,
  kindOf,
  shapeAt,
  type Task,
  unwrapped,
} from "@valiconf/core/loader";
import { parentsOf } from "../documents/paths.ts";
import type { MatchedText } from "../names/match-texts.ts";
import type { TextValue } from "../source.ts";
import { type Asking, answerAll } from "./judge-readings.ts";
import { readBoolean, readings } from "./text-readings.ts";

/** The value of a text: the first of its readings that the schema accepts. */
export function* choose(matched: MatchedText, root: Shape, known: unknown): Task<unknown> {
  const [value] = yield* answerAll([tryReadings(matched, root)], root, known);
  return value;
}

/** `choose`, for a caller that answers the questions of many texts at once. */
export function* tryReadings(matched: MatchedText, root: Shape): Asking<unknown> {
  const { entry, keys, shape } = matched;
  const inner = shape && unwrapped(shape);
  if (inner !== shape && (yield* isOutOfReach(matched, root))) {
    return yield* tryReadings({ ...matched, shape: inner }, root);
  }
  const options = [...joinRepeats(matched), ...candidates(entry, shape)];
  if (options.length < 2) return options[0];
  const refused: unknown[] = [];
  for (const option of options) {
    const { issues } = yield { keys, shape, value: option };
    if (!issues.length) {
      if (refused.length && (yield* isDropped(matched, option))) continue;
      if (yield* isCoercedGuess(matched, option)) continue;
      return option;
    }
    if (issues.every((issue) => isFinal(issue, shape))) return option;
    refused.push(option);
  }
  // The error should say that 70000 is too large, and not that "70000" is no number.
  const [first = entry.text, typed = first] = refused;
  if (shape?.inner) return refused.find((option) => hasKindOf(option, shape)) ?? first;
  const isGuess = Array.isArray(first) || Array.isArray(typed) || typeof typed === "bigint";
  return shape?.kind === "unknown" && !isGuess ? typed : first;
}

/** Whether a wrapper understood the value and refused it for a rule. Another type is no way round that. */
function isFinal({ rule, isLibraryText }: InternalFinding, shape: Shape | undefined): boolean {
  if (!shape?.inner || isLibraryText || !/min|max|pattern|format|custom/.test(rule)) return false;
  // The rule may be that of one item or key, or of the string in a union, and miss what was meant.
  const kinds = new Set(branchesOf(unwrapped(shape)).map(({ kind }) => basicKind(kind)));
  if (kinds.has("array") || kinds.has("object") || kinds.has("unknown")) return false;
  return kinds.size === 1 || !kinds.has("string");
}

/** Whether a wrapper takes `value` only because its step makes nothing of it, as `x || undefined` does of 0. */
function* isDropped({ keys, shape: outer }: MatchedText, value: unknown): Asking<boolean> {
  const shape = outer?.validate ? outer : outer?.inner;
  if (!shape?.validate) return false;
  const wrappers = branchesOf(shape).filter(({ inner }) => inner);
  for (const inner of wrappers.map(unwrapped).filter(({ optional }) => optional)) {
    const { value: output } = yield { keys, shape, value };
    const absent = yield { keys, shape: inner, value: undefined };
    const given = yield { keys, shape: inner, value };
    // A value may well be the same as the default.
    const isKept = !given.issues.length && equal(given.value, output);
    if (!isKept && equal(absent.value, output)) return true;
  }
  return false;
}

/** Whether the schema takes `value` only because it coerces whatever it is given. */
export function* isCoercedGuess(matched: MatchedText, value: unknown): Asking<boolean> {
  const { keys, shape } = matched;
  if (!isOfOtherType(value, matched)) return false;
  return !(yield { keys, shape, value: lookalike(value) }).issues.length;
}

/** A union inside a wrapper looks at none of its keys until it has its tag, which may come later. */
function* isOutOfReach({ keys, shape }: MatchedText, root: Shape): Asking<boolean> {
  if (shape?.validate) return false;
  const isInUnion = parentsOf(keys).some((parent) => {
    const above = shapeAt(root, parent);
    return above?.inner && unwrapped(above).options;
  });
  return isInUnion && !(yield { keys, shape, value: Symbol() }).issues.length;
}

function hasKindOf(value: unknown, shape: Shape): boolean {
  return branchesOf(unwrapped(shape)).some(({ kind }) => basicKind(kind) === kindOf(value));
}

/** Whether a reading is of a type that neither the text nor the schema names. */
function isOfOtherType(value: unknown, { entry, shape }: MatchedText): boolean {
  if (shape?.kind !== "unknown" || shape.values || isOpaque(shape)) return false;
  if (entry.parsed !== undefined) return false;
  // With no validator and no description, silence about the lookalike would mean nothing.
  if (!shape.validate && !shape.inner) return false;
  // Where any value will do, a flag on its own is `true`.
  if (entry.flag === "bare" && unwrapped(shape).kind === "unknown") return false;
  const isEvident = typeof value === "number" && String(value) === entry.text;
  return typeof value !== "string" && !isEvident && !hasKindOf(value, shape);
}

/**
 * Passes for `value` only where anything is coerced, as by `Number()`. A schema that takes it would
 * make 1 of "yes" by way of `true`, without having any use for booleans.
 */
function lookalike(value: unknown): unknown {
  return Object.assign(() => {}, { valueOf: () => Number(value), toString: () => String(value) });
}

/** The lists that a repeated flag could make. Where none is wanted, its last value wins. */
function joinRepeats({ entry, repeats, shape }: MatchedText): unknown[][] {
  if (!repeats.length) return [];
  const lists = [...repeats, entry].map((each) => candidates(each, shape).filter(Array.isArray));
  if (lists.some((each) => !each.length)) return [];
  return (lists[0] ?? []).map((_, index) => lists.flatMap((each) => each[index] ?? each[0]));
}

function candidates(entry: TextValue, shape: Shape | undefined): unknown[] {
  const text = typeof entry.text === "string" ? entry.text : entry.text();
  const kinds = shape ? branchesOf(shape).map(({ kind }) => kind) : [];
  if (entry.parsed === null && !text) {
    // A section whose lines are all commented out says nothing, unless the schema takes null.
    const isSection = kinds.length && kinds.every((kind) => /object|record|array/.test(kind));
    return [isSection && !shape?.nullable ? undefined : null];
  }
  if (entry.parsed !== undefined) {
    if (isOpaque(shape)) return [text, entry.parsed];
    const wantsText =
      kinds.includes("string") && !kinds.some((kind) => /number|bigint|date|boolean/.test(kind));
    return [wantsText ? text : entry.parsed];
  }
  // A flag with no value is `true`. Any other type then refuses that by name.
  if (entry.flag === "bare") return [readBoolean(text) ?? true];
  if (entry.flag === "spaced" && readBoolean(text) === undefined) {
    // In `--verbose notes.txt` the next argument is not the flag's.
    if (kinds.includes("boolean") || shape?.kind === "unknown") {
      return shape?.kind === "boolean" ? [true] : [...readings(text, shape), true];
    }
  }
  return readings(text, shape);
}
