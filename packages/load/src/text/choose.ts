import type { Shape } from "@valiconf/core";
import { branchesOf, isOpaque, type Task } from "@valiconf/core/loader";
import type { TextValue } from "../source.ts";
import { readBoolean, readings } from "./convert.ts";
import type { Placed } from "./place.ts";
import { complaints, trial } from "./probe.ts";

/** The value of a text: the first of its readings that the schema accepts. */
export function* choose(placed: Placed, root: Shape, known: unknown): Task<unknown> {
  const { keys, shape } = placed;
  const options = [...joinRepeats(placed), ...candidates(placed.entry, shape)];
  if (options.length < 2) return options[0];
  for (const option of options) {
    const issues = shape?.validate
      ? yield* trial(shape, option)
      : yield* complaints(root, known, keys, option);
    if (!issues.length) return option;
  }
  // The error should say that 70000 is too large, and not that "70000" is no number.
  const [first, typed] = options;
  const isGuess = Array.isArray(first) || Array.isArray(typed) || typeof typed === "bigint";
  return shape?.kind === "unknown" && !isGuess ? typed : first;
}

/** The lists that a repeated flag could make. Where none is wanted, its last value wins. */
function joinRepeats({ entry, repeats, shape }: Placed): unknown[][] {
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
