// For a command that mends a config: an invalid one is shown as far as it goes, and may get better step by step.

import { pathId, startsWith } from "../data/keys.ts";
import { snapshot } from "../data/snapshot.ts";
import { placeInSource } from "../errors/format.ts";
import type { Issue } from "../errors/issue.ts";
import { ValidationError } from "../errors/validation-error.ts";
import type { Stack } from "../layers/stack.ts";
import { draftOutput } from "../validation/draft.ts";
import type { RawIssue } from "../validation/raw-issue.ts";
import { validateInput } from "../validation/validate-input.ts";
import { EVERYTHING } from "./create-store.ts";
import { scopesAt } from "./scopes.ts";
import { refusal } from "./secrets.ts";
import type { PlacedScope, Store, Write } from "./store.ts";

const excused = /* @__PURE__ */ new WeakMap<Stack, readonly Issue[]>();

/** Makes a draft take whatever its sources hold, and then any write that adds no problem. */
export function allowRepair(store: Store): void {
  const inner = store.evaluate;
  store.evaluate = function* (_, stack, __, writes, inspect) {
    const whole = new Set([store.root]);
    let refused: ValidationError;
    try {
      return yield* inner(store, stack, whole, writes, inspect);
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error;
      refused = error;
    }
    const scope = scopesAt(stack, whole, writes)[0] as PlacedScope;
    const { input, issues } = yield* validateInput(scope.shape, scope.input ?? {});
    const lacking = issues.filter(({ rule }) => rule === "required");
    const paths = new Set(refused.issues.map(({ path }) => path));
    const missing = issuesOf(lacking, store, stack);
    const problems = [...refused.issues, ...missing.filter(({ path }) => !paths.has(path))];

    if (writes.length) {
      const known = excused.get(store.stack);
      const added = known ? addedProblems(problems, known, writes) : refused.issues;
      if (added.length) throw new ValidationError(added, refused.cause, placeInSource);
    }
    excused.set(stack, problems);
    const value = snapshot(yield* draftOutput(scope.shape, input, [], []));
    return { stack, outputs: [{ scope, value }], missing: [EVERYTHING] };
  };
}

function issuesOf(raw: readonly RawIssue[], store: Store, stack: Stack): readonly Issue[] {
  return raw.length ? refusal(store, raw, [], stack).issues : [];
}

/** A value that is set must be valid itself, however bad the one before it was. */
function addedProblems(
  problems: readonly Issue[],
  known: readonly Issue[],
  writes: readonly Write[],
): Issue[] {
  const places = new Set(known.map(({ keys }) => pathId(keys)));
  const sets = writes.filter(({ kind }) => kind === "set");
  // A rule across fields runs only once those are valid, and dropping a bad value must always work.
  const onlyDropsFaults = !sets.length && writes.every(({ keys }) => places.has(pathId(keys)));
  return problems.filter(({ keys, rule }) => {
    const isKnown = places.has(pathId(keys)) || (onlyDropsFaults && rule === "custom");
    return !isKnown || sets.some((set) => startsWith(keys, set.keys));
  });
}

/** Whether these layers were taken in spite of an invalid value. */
export function isExcused(stack: Stack): boolean {
  return excused.has(stack);
}

/** What is wrong in a config under repair, and what it lacks. */
export function problemsOf(store: Store): readonly Issue[] {
  return excused.get(store.stack) ?? issuesOf(store.missing, store, store.stack);
}
