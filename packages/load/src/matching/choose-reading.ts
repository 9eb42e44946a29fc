import type { Shape } from "@valiconf/core";
import {
  basicKind,
  branchesOf,
  childShape,
  equal,
  type InternalFinding,
  isOpaque,
  kindOf,
  type Task,
  unwrapped,
} from "@valiconf/core/loader";
import type { TextValue } from "../source.ts";
import { type Asking, answerAll } from "./judge-readings.ts";
import type { MatchedText } from "./match-texts.ts";
import { readBoolean, readings, withoutOuterWrappers } from "./text-readings.ts";

/** The value of a text: the first of its readings that the schema accepts. */
export function* choose(matched: MatchedText, root: Shape, known: unknown): Task<unknown> {
  const [value] = yield* answerAll([tryReadings(matched)], root, known);
  return value;
}

/** `choose`, for a caller that answers the questions of many texts at once. */
export function* tryReadings(matched: MatchedText): Asking<unknown> {
  const { entry, keys } = matched;
  const own = matched.shape && withoutOuterWrappers(matched.shape);
  // A fallback would hide that a reading is refused.
  const shape = own?.uncaught ? { ...own, validate: own.uncaught.validate } : own;
  const options = [...joinRepeats({ ...matched, shape }), ...candidates(entry, shape)];
  for (const list of options) {
    if (Array.isArray(list) && entry.parsed === undefined) yield* readWrappedItems(list, shape);
  }
  if (options.length < 2) return options[0];
  const refused: unknown[] = [];
  for (const [index, option] of options.entries()) {
    const { issues, value: output } = yield { keys, shape, value: option };
    if (!issues.length) {
      const next = options[index + 1];
      if (typeof option !== "string" || next === undefined || equal(output, next)) return option;
      return (yield* passesUnread({ ...matched, shape }, option, output)) ? next : option;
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

/** The items of a list are left as text for their step, so each gets the reading that it accepts. */
function* readWrappedItems(list: unknown[], listShape: Shape | undefined): Asking<void> {
  for (const [index, text] of list.entries()) {
    const shape = childShape(listShape && unwrapped(listShape), index);
    if (typeof text !== "string" || !shape?.validate || !shape.inner) continue;
    if (readings(text, shape)[0] !== text || unwrapped(shape).child) continue;
    list[index] = yield* tryReadings({ entry: { text }, keys: [], shape, repeats: [] });
  }
}

/** Whether a wrapper understood the value and refused it for a rule. Another type is no way round that. */
function isFinal({ rule, isLibraryText }: InternalFinding, shape: Shape | undefined): boolean {
  if (!shape?.inner || isLibraryText || !/min|max|pattern|format|custom/.test(rule)) return false;
  // The rule may be that of one item or key, or of the string in a union, and miss what was meant.
  const kinds = new Set(branchesOf(unwrapped(shape)).map(({ kind }) => basicKind(kind)));
  if (kinds.has("array") || kinds.has("object") || kinds.has("unknown")) return false;
  return kinds.size === 1 || !kinds.has("string");
}

/**
 * Whether a wrapper's step left `text` to a schema that wants another type and yet refuses nothing.
 * A coercing boolean makes true of "false", and a fallback hides any text.
 */
function* passesUnread(
  { keys, shape }: MatchedText,
  text: string,
  output: unknown,
): Asking<boolean> {
  const inner = shape?.inner && unwrapped(shape);
  if (!inner?.validate || inner.kind === "unknown" || hasKindOf(text, inner)) return false;
  const { issues, value } = yield { keys, shape: inner, value: text };
  return !issues.length && equal(value, output);
}

function hasKindOf(value: unknown, shape: Shape): boolean {
  return branchesOf(unwrapped(shape)).some(({ kind }) => basicKind(kind) === kindOf(value));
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
  const kinds = shape ? branchesOf(unwrapped(shape)).map(({ kind }) => kind) : [];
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
    if (kinds.includes("boolean") || kinds.includes("unknown")) {
      return shape?.kind === "boolean" ? [true] : [...readings(text, shape), true];
    }
  }
  return readings(text, shape);
}
