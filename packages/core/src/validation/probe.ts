// A schema with no adapter and no JSON Schema says nothing about itself, so the probes here run its
// validator on made-up values. No other schema may be probed: its functions are the user's own.
import { isPlain, valueAt, withValues } from "../data/containers.ts";
import { escapeRegExp } from "../data/escape.ts";
import { type Keys, pathId, startsWith } from "../data/keys.ts";
import type { InternalFinding } from "../schema/run-validator.ts";
import type { Shape, Verdict } from "../schema/shape.ts";
import { type Task, verdictOf } from "./task.ts";

/**
 * With no description, only the validator can tell whether an absent value is an object, so `{}` is
 * tried there. These are the guesses that `verdict` shows to be wrong.
 */
export function wrongGuesses(guesses: Iterable<Keys>, verdict: Verdict): Keys[] {
  const refused = new Set(verdict.issues?.map(({ keys }) => pathId(keys)));
  return [...guesses].filter((keys) =>
    verdict.issues ? refused.has(pathId(keys)) : !isPlain(valueAt(verdict.value, keys)),
  );
}

/** A transform may have used a key that the output lacks. If so, it refuses a symbol there. */
export function* probeUnused(root: Shape, input: unknown, stripped: Keys[]): Task<Keys[]> {
  const probe = withValues(
    input,
    stripped.map((keys) => [keys, Symbol()]),
  );
  const { issues = [] } = yield* verdictOf(root, probe);
  return stripped.filter((keys) => !issues.some((at) => startsWith(keys, at.keys as Keys)));
}

/** What the whole schema says about `value` at `keys`. */
export type Ask = (keys: Keys, value: unknown) => Task<InternalFinding[]>;

/** No schema declares this key, so its treatment is that of any undeclared key. */
const CONTROL = "undeclared7f3a";

/** Which of `keys` the object at `path` declares, and whether it judges other keys as well. */
export function* probeKeys(
  ask: Ask,
  path: Keys,
  keys: readonly string[],
): Task<{ declared: string[]; open: boolean }> {
  function* reaction(key: string): Task<string> {
    const said: string[] = [];
    // A library that casts takes a symbol for a string, and one that is lax takes a list for an object.
    for (const nonsense of [Symbol(), [Symbol()]]) {
      const found = yield* ask([...path, key], nonsense);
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
  ask: Ask,
  path: Keys,
  keys: readonly string[],
  tag: string,
  present: unknown,
): Task<string[]> {
  const given = (key: string): object => ({ ...(isPlain(present) && present), [key]: tag });
  if (!(yield* refusesWhole(ask, path, given(CONTROL)))) return [];
  const tags: string[] = [];
  for (const key of keys) if (!(yield* refusesWhole(ask, path, given(key)))) tags.push(key);
  return tags;
}

/** Whether an object is wanted at `keys`, and text is not. */
export function* probeObject(ask: Ask, keys: Keys): Task<boolean> {
  return !(yield* refusesWhole(ask, keys, {})) && (yield* refusesWhole(ask, keys, "-"));
}

/** Whether `value` itself is refused, rather than something inside it. */
function* refusesWhole(ask: Ask, keys: Keys, value: unknown): Task<boolean> {
  const issues = yield* ask(keys, value);
  return issues.some((issue) => issue.keys.length <= keys.length);
}
