// A schema with no adapter and no JSON Schema says nothing about itself, so the probes here run its
// validator on made-up values. No other schema may be probed: its functions are the user's own.
import { type Container, isPlain, valueAt, withValues } from "../data/containers.ts";
import { escapeRegExp } from "../data/escape.ts";
import { type Keys, startsWith } from "../data/keys.ts";
import { isOpaque } from "../schema/navigate.ts";
import type { InternalFinding } from "../schema/run-validator.ts";
import type { Shape, Verdict } from "../schema/shape.ts";
import { type Task, verdictOf } from "./task.ts";

export type Fix = [keys: Keys, value: Container | undefined];

/**
 * With no description, only the validator can tell whether an absent value is an object. These are
 * the places where `{}` was tried, each with its keys until it is taken back.
 */
export type Guesses = Map<string, Keys | undefined>;

export function wrongGuesses(guesses: Guesses, verdict: Verdict): Fix[] {
  const refused = new Set(verdict.issues?.map(({ keys }) => JSON.stringify(keys)));
  const fixes: Fix[] = [];
  for (const [id, keys] of guesses) {
    if (!keys) continue;
    const isWrong = verdict.issues ? refused.has(id) : !isPlain(valueAt(verdict.value, keys));
    if (!isWrong) continue;
    guesses.set(id, undefined);
    fixes.push([keys, undefined]);
  }
  return fixes;
}

/** Whether `{}` is still to be tried for the absent value at `keys`. It is noted as tried. */
export function guessesObject(guesses: Guesses, keys: Keys, shape: Shape | undefined): boolean {
  const id = JSON.stringify(keys);
  const isNew = isOpaque(shape) && !guesses.has(id);
  if (isNew) guesses.set(id, keys);
  return isNew;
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
