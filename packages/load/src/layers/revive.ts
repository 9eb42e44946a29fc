import {
  branchesOf,
  childShape,
  type Fault,
  isContainer,
  type Keys,
  type Shape,
} from "@valiconf/core/internal";
import { readDate } from "../text/convert.ts";

/**
 * Gives back, in place, the types that data formats lack: a date from ISO text, a BigInt from
 * digits. An integer too large for a number is a fault, as a coercing schema would round it.
 */
export function revive(
  value: unknown,
  shape: Shape | undefined,
  keys: Keys,
  faults: Fault[],
): unknown {
  if (!shape || shape.kind === "unknown") return value;
  if (isContainer(value)) {
    for (const key of Object.keys(value)) {
      const item = value[key];
      // Only these can change, and looking up the other leaves' shapes would be wasted.
      if (typeof item === "boolean" || (typeof item === "string" && !/^-?\d/.test(item))) continue;
      value[key] = revive(item, childShape(shape, key, value), [...keys, key], faults);
    }
    return value;
  }
  if (shape.kind === typeof value) return value;
  const kinds: string[] = branchesOf(shape).map(({ kind }) => kind);
  if (kinds.includes(typeof value) || kinds.includes("unknown")) return value;
  if (kinds.includes("bigint") && /^-?\d+$/.test(String(value))) return BigInt(value as string);
  if (kinds.includes("date") && typeof value === "string") return readDate(value) ?? value;
  if (typeof value === "bigint" && kinds.includes("number")) {
    const expected = "an integer that a number can hold exactly (up to 2^53)";
    faults.push({ keys, rule: value < 0 ? "min" : "max", expected, actual: value });
  }
  return value;
}
