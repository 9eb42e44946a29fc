import { pick } from "../data/containers.ts";
import { copy, Uncopyable } from "../data/copy.ts";
import { formatPath, type Keys } from "../data/keys.ts";
import { type FormatPlace, placeInSource } from "../errors/format.ts";
import type { Origin, Rule } from "../errors/issue.ts";
import { ValidationError } from "../errors/validation-error.ts";

export const DEFAULT_MAX_DEPTH = 100;

/** The config's own copy of a value from outside, which will stand at `at`. */
export function copyInput(
  value: unknown,
  at: Keys,
  origin: (keys: Keys) => Origin,
  maxDepth = DEFAULT_MAX_DEPTH,
  formatPlace?: FormatPlace,
): unknown {
  try {
    if (at.length > maxDepth) throw new Uncopyable();
    return copy(value, maxDepth - at.length);
  } catch (error) {
    if (!(error instanceof Uncopyable)) throw error;
    const { rule, expected, depth } = whyUncopyable(value, error.keys, maxDepth);
    const keys = [...at, ...error.keys.slice(0, depth)];
    const message = `expected ${expected}`;
    const path = formatPath(keys);
    const issue = { path, keys, expected, actual: undefined, rule, message, origin: origin(keys) };
    throw new ValidationError([issue], undefined, formatPlace);
  }
}

/** The same for a value that a source gave, whose error names the file or the variable. */
export function copySourceInput(
  value: unknown,
  at: Keys,
  origin: (keys: Keys) => Origin,
  maxDepth?: number,
): unknown {
  return copyInput(value, at, origin, maxDepth, placeInSource);
}

/** `depth` is how many of the keys are worth showing. */
function whyUncopyable(
  value: unknown,
  keys: Keys,
  maxDepth: number,
): { rule: Rule; expected: string; depth?: number } {
  if (keys.at(-1) === "__proto__")
    return { rule: "unknown_key", expected: "a key other than __proto__" };
  const seen = [value];
  for (const key of keys) {
    const next = pick(seen.at(-1), key);
    if (seen.includes(next))
      return { rule: "custom", expected: "data without a cycle", depth: seen.length };
    seen.push(next);
  }
  return { rule: "max", expected: `at most ${maxDepth} levels of nesting (maxDepth)`, depth: 3 };
}
