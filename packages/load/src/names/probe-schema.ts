import type { Shape } from "@valiconf/core";
import {
  copy,
  escapeRegExp,
  type InternalFinding,
  isPlain,
  type Keys,
  startsWith,
  type Task,
  valueAt,
  verdictOf,
} from "@valiconf/core/loader";
import { putAt } from "../documents/paths.ts";

// A schema with no adapter and no JSON Schema says nothing about itself, so the probes here run its
// validator on made-up values. No other schema may be probed: its functions are the user's own.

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

/** What the whole schema says about `value` at `keys`, with `base` around it. */
export function* complaints(
  root: Shape,
  base: unknown,
  keys: Keys,
  value: unknown,
): Task<InternalFinding[]> {
  const input = keys.length ? withValues(base, [{ keys, value }]) : value;
  const { issues } = yield* trial(root, input);
  return issues.filter((issue) => issue.thrown || startsWith(issue.keys as Keys, keys));
}

/** No schema declares this key, so its treatment is that of any undeclared key. */
const CONTROL = "undeclared7f3a";

/** Which of `keys` the object at `path` declares, and whether it judges other keys as well. */
export function* probeKeys(
  root: Shape,
  base: unknown,
  path: Keys,
  keys: readonly string[],
): Task<{ declared: string[]; open: boolean }> {
  function* reaction(key: string): Task<string> {
    const said: string[] = [];
    // A library that casts takes a symbol for a string, and one that is lax takes a list for an object.
    for (const nonsense of [Symbol(), [Symbol()]]) {
      const found = yield* complaints(root, base, [...path, key], nonsense);
      said.push(
        ...found.map(({ expected }) => expected.replace(new RegExp(escapeRegExp(key), "g"), "")),
      );
    }
    return said.join("\n");
  }
  const undeclared = yield* reaction(CONTROL);
  const declared: string[] = [];
  for (const key of keys) {
    const said = yield* reaction(key);
    // A short key may also occur in the wording, so it is taken out of both sides.
    if (said !== undeclared.replaceAll(key, "")) declared.push(key);
  }
  return { declared, open: undeclared !== "" };
}

/** A union may refuse an object as a whole until it has its tag: which of `keys` ends that. */
export function* probeTags(
  root: Shape,
  base: unknown,
  path: Keys,
  keys: readonly string[],
  tag: string,
): Task<string[]> {
  const present = valueAt(base, path);
  const given = (key: string): object => ({ ...(isPlain(present) && present), [key]: tag });
  if (!(yield* refusesWhole(root, base, path, given(CONTROL)))) return [];
  const tags: string[] = [];
  for (const key of keys) if (!(yield* refusesWhole(root, base, path, given(key)))) tags.push(key);
  return tags;
}

/** Whether an object is wanted at `keys`, and text is not. */
export function* probeObject(root: Shape, base: unknown, keys: Keys): Task<boolean> {
  return (
    !(yield* refusesWhole(root, base, keys, {})) && (yield* refusesWhole(root, base, keys, "-"))
  );
}

/** Whether `value` itself is refused, rather than something inside it. */
function* refusesWhole(root: Shape, base: unknown, keys: Keys, value: unknown): Task<boolean> {
  const issues = yield* complaints(root, base, keys, value);
  return issues.some((issue) => issue.keys.length <= keys.length);
}
