import type { Shape } from "@valiconf/core";
import {
  type Ask,
  copy,
  type InternalFinding,
  type Keys,
  startsWith,
  type Task,
  verdictOf,
} from "@valiconf/core/loader";
import { putAt } from "../sources/paths.ts";

export interface Answer {
  issues: readonly InternalFinding[];
  /** The output, where the value had a validator of its own. */
  value?: unknown;
}

/** What `shape` says about `input`. Data that cannot be copied is left for `copyInput` to refuse by name. */
export function* trial(shape: Shape, input: unknown): Task<Answer> {
  try {
    const verdict = yield* verdictOf(shape, input);
    return { ...verdict, issues: verdict.issues ?? [] };
  } catch {
    return { issues: [] };
  }
}

/** A copy of `base` with each value at its path. */
export function withValues(base: unknown, values: { keys: Keys; value: unknown }[]): unknown {
  const input = copy(base) ?? {};
  for (const { keys, value } of values) putAt(input, keys, value);
  return input;
}

/** What the whole schema says about a value at some keys, with `base` around it. */
export function complaintsOf(root: Shape, base: unknown): Ask {
  return function* (keys, value) {
    const input = keys.length ? withValues(base, [{ keys, value }]) : value;
    const { issues } = yield* trial(root, input);
    return issues.filter((issue) => issue.thrown || startsWith(issue.keys as Keys, keys));
  };
}
