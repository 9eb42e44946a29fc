import { type Container, copyToFreeze } from "../data/containers.ts";
import { type Keys, pathId, startsWith } from "../data/keys.ts";
import { snapshot } from "../data/snapshot.ts";
import { inputAt, type Stack } from "../layers/stack.ts";
import { type Cell, read } from "../tree/cell.ts";
import { type Check, runCheck } from "../validation/check.ts";
import type { RawIssue } from "../validation/raw-issue.ts";
import { redactedAt } from "../validation/redact.ts";
import type { Task } from "../validation/task.ts";
import { toRefusal } from "../validation/to-error.ts";
import {
  type Inspect,
  passAtOnce,
  type ScopeResult,
  validateScope,
} from "../validation/validate-scope.ts";
import type { PlacedScope } from "./scopes.ts";
import { issueContext, secretsOf } from "./secrets.ts";
import type { Store } from "./store.ts";

/** A scope's new snapshot. */
interface Output {
  cell: Cell;
  keys: readonly string[];
  value: unknown;
}

/** A change that the schema has accepted, ready to be committed. */
export interface Accepted {
  stack: Stack;
  outputs: Output[];
  missing: readonly RawIssue[];
}

/** Validates each scope and runs `check`. Throws one error with every issue, and changes nothing. */
export function* evaluate(
  store: Store,
  stack: Stack,
  scopes: readonly PlacedScope[],
  inspect: Inspect | undefined,
): Task<Accepted> {
  const mayBeDraft = store.missing.length > 0;
  const results: ScopeResult[] = [];
  while (results.length < scopes.length) {
    const scope = scopes[results.length] as PlacedScope;
    const passed = inspect ? undefined : passAtOnce(scope);
    results.push(passed ?? (yield* validateScope(stack, scope, mayBeDraft, inspect)));
  }
  const accepted = acceptOrThrow(store, stack, scopes, results);
  const { check } = store.options;
  if (check && !accepted.missing.length)
    yield* checkWhole(store, stack, scopes, accepted.outputs, check);
  return accepted;
}

function acceptOrThrow(
  store: Store,
  stack: Stack,
  scopes: readonly PlacedScope[],
  results: ScopeResult[],
): Accepted {
  if (results.some(({ issues }) => issues.length)) {
    const issues = results.flatMap((result) => result.issues);
    throw toRefusal(issues, issueContext(store, stack, setPathsOf(scopes)));
  }
  let { missing } = store;
  const outputs = scopes.map(({ cell, keys, previous }, index): Output => {
    const result = results[index] as ScopeResult;
    if (store.missing.length) missing = withMissingAt(keys, result.missing, missing);
    return { cell, keys, value: snapshot(result.output, previous) };
  });
  return { stack, outputs, missing };
}

/** What a draft lacks, with the part under `scope` brought up to date. */
function withMissingAt(scope: Keys, found: RawIssue[], before: readonly RawIssue[]): RawIssue[] {
  const elsewhere = before.filter(({ keys }) => !startsWith(keys, scope));
  // Each level of a draft reports what is missing below it, so they are kept by path.
  const byPath = new Map(found.map((issue) => [pathId(issue.keys), issue]));
  return [...elsewhere, ...byPath.values()];
}

function setPathsOf(scopes: readonly PlacedScope[]): Keys[] {
  return scopes.flatMap(({ keys, setPaths }) => setPaths.map((path) => [...keys, ...path]));
}

function* checkWhole(
  store: Store,
  stack: Stack,
  scopes: readonly PlacedScope[],
  outputs: readonly Output[],
  check: Check<unknown>,
): Task<void> {
  let whole = read(store.root);
  for (const { keys, value } of outputs) whole = withOutput(whole, keys, value);
  const findings = yield* runCheck(check, whole);
  if (!findings.length) return;
  const issues = findings.map((finding): RawIssue => {
    const keys = finding.keys as Keys;
    const actual = redactedAt(secretsOf(store, "output", stack), () => inputAt(stack), whole, keys);
    return { ...finding, keys, actual };
  });
  throw toRefusal(issues, issueContext(store, stack, setPathsOf(scopes), whole));
}

function withOutput(above: unknown, keys: readonly string[], value: unknown, depth = 0): unknown {
  const key = keys[depth];
  if (key === undefined) return value;
  const result = copyToFreeze(above as Container);
  result[key] = withOutput(result[key], keys, value, depth + 1);
  return Object.freeze(result);
}
