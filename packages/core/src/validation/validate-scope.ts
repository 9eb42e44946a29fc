import { isContainer, isPlain, valueAt } from "../data/containers.ts";
import { equal } from "../data/equal.ts";
import type { Keys } from "../data/keys.ts";
import { cursorAt, resolve } from "../layers/resolve.ts";
import { type Stack, writtenCursor } from "../layers/stack.ts";
import { isOpaque, shapeAt } from "../schema/navigate.ts";
import type { Shape } from "../schema/shape.ts";
import { draftOutput, refusesDraft } from "./draft.ts";
import { type RawIssue, withPrefix } from "./raw-issue.ts";
import type { Task } from "./task.ts";
import { findUnknownKeys, unknownKeyIssue } from "./unknown-keys.ts";
import { type Validation, validateInput } from "./validate-input.ts";

/** A part of the config that can be validated without the rest. */
export interface Scope {
  keys: readonly string[];
  shape: Shape;
  input: unknown;
  /** The output before the change. */
  previous: unknown;
  /** What the change has set here. */
  sets: SetInScope[];
}

interface SetInScope {
  /** Counted from the scope. */
  path: Keys;
  /** For a write that carries on a value that was there. */
  hadKey: HadKey | undefined;
}

/** Whether an unknown key was there before, and was only handed back. */
export type HadKey = (name: unknown, value: unknown) => boolean;

/** Finds issues that the schema does not look for. Their keys start at the root. */
export type Inspect = (stack: Stack, scope: Scope, validation: Validation) => Task<RawIssue[]>;

interface ScopeResult {
  output: unknown;
  /** Reasons to refuse the change. */
  issues: RawIssue[];
  /** What a draft still lacks here. */
  missing: RawIssue[];
}

export function* validateScope(
  stack: Stack,
  scope: Scope,
  mayBeDraft: boolean,
  inspect: Inspect | undefined,
): Task<ScopeResult> {
  const { shape, sets } = scope;
  const setPaths = sets.map(({ path }) => path);
  // A config that nothing has given a value is an empty object, unless it is of another type.
  const isObject = shape.kind === "object" || shape.kind === "record" || isOpaque(shape);
  const isEmpty = scope.input === undefined && !shape.optional && isObject;
  const validation = yield* validateInput(shape, isEmpty ? {} : scope.input);
  const issues = inspect ? yield* inspect(stack, scope, validation) : [];
  for (const set of sets) {
    const found = yield* unknownWrites(stack, scope, validation, set, mayBeDraft);
    for (const issue of found) issues.push(withPrefix(issue, scope.keys));
  }
  if (!validation.issues.length) return { output: validation.output, issues, missing: [] };

  const all = validation.issues;
  const output = mayBeDraft ? yield* draftOutput(shape, validation.input, [], all) : undefined;
  const place = (issue: RawIssue): RawIssue => {
    // With no adapter a throw has no path, so it is put down to the write if there was only one.
    const [path, other] = setPaths;
    const isPathless = issue.thrown && !issue.keys.length;
    if (!isPathless || !path || other || shapeAt(shape, path)?.validate)
      return withPrefix(issue, scope.keys);
    const actual = valueAt(validation.input, path);
    return withPrefix({ ...issue, keys: path, scope: scope.keys, actual }, scope.keys);
  };
  const missing = all.filter(({ rule }) => rule === "required");
  const refusing = mayBeDraft ? all.filter((issue) => refusesDraft(issue, missing, setPaths)) : all;
  return { output, issues: [...issues, ...refusing.map(place)], missing: missing.map(place) };
}

/** What a write at `path` has put where the schema has no key, or where `get` would never show it. */
function* unknownWrites(
  stack: Stack,
  scope: Scope,
  validation: Validation,
  { path, hadKey }: SetInScope,
  mayBeDraft: boolean,
): Task<RawIssue[]> {
  const { shape, previous } = scope;
  const { input, output, issues } = validation;
  const found: RawIssue[] = [];
  for (const keys of yield* findUnknownKeys(shape, validation, path)) {
    const value = valueAt(input, keys);
    const isInside = keys.length > path.length;
    // Some libraries show unknown keys in their output, and what `get` gave must be fit for `set`.
    if (isInside && (equal(value, valueAt(previous, keys)) || hadKey?.(keys.at(-1), value)))
      continue;
    const issue = unknownKeyIssue(keys, value, output);
    // The input's name for a key that a transform makes would be no help: it cannot be set alone either.
    const isMade =
      !shape.transparent && !isInside && !lacks(previous, keys) && !lacks(output, keys);
    if (isMade) issue.message = "a transform makes this key, so set its parent as a whole";
    found.push(issue);
  }
  if (found.length || !path.length) return found;

  // What was written and is not in the input has been dropped with its branch of a union.
  const depth = path.findIndex((_, end) => valueAt(input, path.slice(0, end + 1)) === undefined);
  if (depth >= 0) {
    const written = cursorAt(writtenCursor(stack), scope.keys);
    if (cursorAt(written, path).entry?.value === undefined) return [];
    const keys = path.slice(0, depth + 1);
    return [unknownKeyIssue(keys, resolve(cursorAt(written, keys)))];
  }

  // An update, which alone has `hadKey`, has the parent as a whole in hand.
  if (hadKey || issues.length || mayBeDraft || !lacks(output, path) || !lacks(previous, path))
    return [];
  const message = "the schema drops this key, so set its parent as a whole";
  return [{ ...unknownKeyIssue(path, valueAt(input, path), output), message }];
}

function lacks(output: unknown, path: Keys): boolean {
  const parent = valueAt(output, path.slice(0, -1));
  if (!isContainer(parent)) return true;
  return isPlain(parent) && !Object.hasOwn(parent, path.at(-1) as string);
}
