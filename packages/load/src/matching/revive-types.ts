import type { Shape } from "@valiconf/core";
import {
  branchesOf,
  childShape,
  isContainer,
  isOpaque,
  type Keys,
  merge,
  pathId,
  type RawIssue,
  runValidator,
  type Task,
  unwrapped,
  verdictOf,
} from "@valiconf/core/loader";
import { putAt } from "../sources/paths.ts";
import { takesObject } from "./match-name.ts";
import { readBoolean, readDate, readMember } from "./text-readings.ts";

/** A value that a coercing schema would accept and get wrong. */
export interface Misreading extends RawIssue {
  /** It is told even where the schema refuses the value too, as it names the cause. */
  isUnread?: boolean;
  /** It is an issue only if the output at its path passes this test. */
  ifOutput?: (output: unknown) => boolean;
  /** A list where keys belong. Some libraries take its indexes for keys. */
  isListForKeys?: boolean;
}

/**
 * Gives back, in place, the types that data formats lack: a date from ISO text, a BigInt from
 * digits, an enum's member from its name in any case. An integer too large for a number is a misreading, as a coercing schema would round it.
 */
export function* revive(
  data: unknown,
  root: Shape,
  lower: unknown,
  misreadings: Misreading[],
): Task<unknown> {
  const undescribedDates = new Map<string, [Keys, Date]>();
  const visit = (value: unknown, shape: Shape | undefined, keys: Keys): unknown => {
    if (!shape || (shape.kind === "unknown" && !shape.inner && !isOpaque(shape))) return value;
    // A wrapper's step may be there to revive the value, so only a false that would be true is mended.
    if (shape.kind === "unknown" && shape.inner && !isContainer(value)) {
      return isFalseForTrue(value, unwrapped(shape)) ? false : value;
    }
    if (!isContainer(value)) {
      const date = isOpaque(shape) && typeof value === "string" && readDate(value);
      if (date) undescribedDates.set(pathId(keys), [keys, date]);
      return reviveLeaf(value, shape, keys, misreadings);
    }
    if (Array.isArray(value) && wantsKeys(shape)) misreadings.push(listForKeys(keys, value));
    for (const key of Object.keys(value)) {
      value[key] = visit(value[key], childShape(shape, key, value), [...keys, key]);
    }
    return value;
  };
  const revived = visit(data, root, []);
  if (!undescribedDates.size) return revived;

  // Where nothing describes the schema, such text is a date if it is refused as text.
  const { issues = [] } = yield* verdictOf(root, merge(lower, revived, root));
  for (const issue of issues) {
    const found = undescribedDates.get(pathId(issue.keys));
    if (found) putAt(revived, ...found);
  }
  return revived;
}

export function listForKeys(keys: Keys, actual: unknown): Misreading {
  return { keys, rule: "type", expected: "object", actual, isListForKeys: true };
}

/** ArkType's `object` says nothing of keys, and is meant to take lists too. */
function wantsKeys(shape: Shape): boolean {
  const branches = branchesOf(shape).filter(({ kind }) => !/string|number|boolean|null/.test(kind));
  const hasKeys = (branch: Shape): boolean =>
    takesObject(branch) && !!(branch.keys?.length || childShape(branch, 0)?.schema);
  return branches.length > 0 && branches.every(hasKeys);
}

function reviveLeaf(value: unknown, shape: Shape, keys: Keys, misreadings: Misreading[]): unknown {
  const member = typeof value === "string" ? readMember(value, shape) : undefined;
  if (member !== undefined || shape.kind === typeof value) return member ?? value;
  if (isFalseForTrue(value, shape)) return false;
  if (isOpaque(shape) && isLongInteger(value))
    misreadings.push({ ...tooLong(keys, value), ifOutput: (output) => typeof output === "number" });
  const kinds: string[] = branchesOf(shape).map(({ kind }) => kind);
  if (kinds.includes(typeof value) || kinds.includes("unknown")) return value;
  if (kinds.includes("bigint") && /^-?\d+$/.test(String(value))) return BigInt(value as string);
  if (kinds.includes("date") && typeof value === "string") return readDate(value) ?? value;
  if (typeof value === "bigint" && kinds.includes("number")) misreadings.push(tooLong(keys, value));
  return value;
}

/** A coercing schema would take "false" for true. Any other should refuse the text. */
function isFalseForTrue(value: unknown, shape: Shape): boolean {
  if (shape.kind !== "boolean" || !shape.validate) return false;
  if (typeof value !== "string" || readBoolean(value) !== false) return false;
  const verdict = runValidator(shape, value);
  return !(verdict instanceof Promise || verdict.issues);
}

function isLongInteger(value: unknown): boolean {
  const isDigits =
    typeof value === "bigint" || (typeof value === "string" && /^-?\d+$/.test(value));
  return isDigits && !Number.isSafeInteger(Number(value));
}

function tooLong(keys: Keys, actual: unknown): RawIssue {
  const expected = "an integer that a number can hold exactly (up to 2^53)";
  return { keys, rule: Number(actual) < 0 ? "min" : "max", expected, actual };
}
