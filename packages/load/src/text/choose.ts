import {
  branchesOf,
  isOpaque,
  type Keys,
  run,
  type Shape,
  type Task,
} from "@valiconf/core/internal";
import type { Text } from "../source.ts";
import { readBoolean, readings } from "./convert.ts";
import { complaints } from "./probe.ts";

/** A text that has found its place in the schema. */
export interface Placed {
  entry: Text;
  keys: Keys;
  shape: Shape | undefined;
}

/** The value of a text: the first of its readings that the schema accepts. */
export function* choose(placed: Placed, root: Shape, known: unknown): Task<unknown> {
  const { keys, shape } = placed;
  const options = candidates(placed);
  if (options.length < 2) return options[0];
  for (const option of options) {
    const issues = shape?.validate
      ? (yield* run(shape, option)).issues
      : yield* complaints(root, known, keys, option);
    if (!issues?.length) return option;
  }
  // The error should say that 70000 is too large, and not that "70000" is no number.
  const isUndescribed = shape?.kind === "unknown" && !Array.isArray(options[1]);
  return options[Number(isUndescribed)];
}

function candidates({ entry, shape }: Placed): unknown[] {
  const text = typeof entry.text === "string" ? entry.text : entry.text();
  const kinds = shape ? branchesOf(shape).map(({ kind }) => kind) : [];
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
