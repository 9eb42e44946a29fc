import { isContainer, isPlain, valueAt } from "../data/containers.ts";
import { equal } from "../data/equal.ts";
import type { Keys } from "../data/keys.ts";
import { ownValue } from "../layers/entry.ts";
import { cursorAt } from "../layers/resolve.ts";
import { type Stack, writtenCursor } from "../layers/stack.ts";
import { isOpaque, shapeAt } from "../schema/navigate.ts";
import type { Shape } from "../schema/shape.ts";
import { draftOutput, issuesOfDraft } from "./draft.ts";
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
  /** The paths that the change has set, counted from the scope. */
  setPaths: Keys[];
  /** For those of them whose write carries on a value that was there. */
  hadKeys?: Map<Keys, HadKey>;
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
  const { shape, setPaths } = scope;
  const validation = yield* validateInput(shape, startingInput(scope));
  const issues = inspect ? yield* inspect(stack, scope, validation) : [];
  for (const path of setPaths) {
    const undeclared = yield* findUnknownKeys(shape, validation, path);
    const unknown = undeclared.filter((keys) => !isHandedBack(keys, path, scope));
    const found = unknown.length
      ? unknown.map((keys) => unknownWriteIssue(keys, scope, validation, path))
      : findLostWrite(stack, scope, validation, path, mayBeDraft);
    for (const issue of found) issues.push(withPrefix(issue, scope.keys));
  }
  if (!validation.issues.length) return { output: validation.output, issues, missing: [] };

  const all = validation.issues;
  const output = mayBeDraft ? yield* draftOutput(shape, validation.input, [], all) : undefined;
  const place = (issue: RawIssue): RawIssue => placeIssue(issue, scope, validation);
  const refusing = mayBeDraft ? issuesOfDraft(all, setPaths) : all;
  const missing = all.filter(({ rule }) => rule === "required");
  return { output, issues: [...issues, ...refusing.map(place)], missing: missing.map(place) };
}

/** A config that nothing has given a value is an empty object, unless it is of another type. */
function startingInput({ input, shape }: Scope): unknown {
  if (input !== undefined || shape.optional) return input;
  return shape.kind === "object" || shape.kind === "record" || isOpaque(shape) ? {} : input;
}

/** Some libraries show unknown keys in their output, and what `get` gave must be fit for `set`. */
function isHandedBack(keys: Keys, path: Keys, { input, previous, hadKeys }: Scope): boolean {
  if (keys.length <= path.length) return false;
  const value = valueAt(input, keys);
  return equal(value, valueAt(previous, keys)) || !!hadKeys?.get(path)?.(keys.at(-1), value);
}

/** The input's name for a key that a transform makes would be no help: it cannot be set alone either. */
function unknownWriteIssue(
  keys: Keys,
  { shape, previous }: Scope,
  { input, output }: Validation,
  path: Keys,
): RawIssue {
  const issue = unknownKeyIssue(keys, valueAt(input, keys), output);
  const isAlwaysShown = !lacks(previous, keys) && !lacks(output, keys);
  if (shape.transparent || keys.length > path.length || !isAlwaysShown) return issue;
  return { ...issue, message: "a transform makes this key, so set its parent as a whole" };
}

/** A declared key that was set, and that `get` would never show. */
function findLostWrite(
  stack: Stack,
  scope: Scope,
  { input, output, issues }: Validation,
  path: Keys,
  mayBeDraft: boolean,
): RawIssue[] {
  if (!path.length) return [];
  const value = valueAt(input, path);
  if (value === undefined) return findKeyOfOtherBranch(stack, scope, input, path);
  // An update has the parent as a whole in hand.
  if (scope.hadKeys?.has(path)) return [];
  if (issues.length || mayBeDraft || !lacks(output, path) || !lacks(scope.previous, path))
    return [];
  const message = "the schema leaves this key out of its output, so set its parent as a whole";
  return [{ ...unknownKeyIssue(path, value, output), message }];
}

/** What was written and is not in the input has been dropped with its branch of a union. */
function findKeyOfOtherBranch(stack: Stack, scope: Scope, input: unknown, path: Keys): RawIssue[] {
  const written = cursorAt(writtenCursor(stack), scope.keys);
  if (cursorAt(written, path).entry?.value === undefined) return [];
  const depth = path.findIndex((_, end) => valueAt(input, path.slice(0, end + 1)) === undefined);
  const keys = path.slice(0, depth + 1);
  return [unknownKeyIssue(keys, ownValue(cursorAt(written, keys).entry))];
}

function lacks(output: unknown, path: Keys): boolean {
  const parent = valueAt(output, path.slice(0, -1));
  if (!isContainer(parent)) return true;
  return isPlain(parent) && !Object.hasOwn(parent, path.at(-1) as string);
}

/** With no adapter a throw has no path, so it is put down to the write if there was only one. */
function placeIssue(issue: RawIssue, scope: Scope, { input }: Validation): RawIssue {
  const [path, other] = scope.setPaths;
  const isPathless = issue.thrown && !issue.keys.length;
  if (!isPathless || !path || other || shapeAt(scope.shape, path)?.validate) {
    return withPrefix(issue, scope.keys);
  }
  const keys = [...scope.keys, ...path];
  return { ...issue, keys, scope: scope.keys, actual: valueAt(input, path) };
}
