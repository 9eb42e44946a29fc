import { type Container, copyToFreeze } from "../data/containers.ts";
import { type Keys, startsWith } from "../data/keys.ts";
import { snapshot } from "../data/snapshot.ts";
import { inputAt, type Stack } from "../layers/stack.ts";
import { type Cell, read } from "../tree/cell.ts";
import { type Check, runCheck } from "../validation/check.ts";
import type { RawIssue } from "../validation/raw-issue.ts";
import { redactedAt } from "../validation/redact.ts";
import type { Task } from "../validation/task.ts";
import { toError } from "../validation/to-error.ts";
import { type Inspect, validateScope } from "../validation/validate-scope.ts";
import type { PlacedScope } from "./scopes.ts";
import { issueContext, type Store } from "./store.ts";

/** A scope's new snapshot. */
export interface Output {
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
  const outputs: Output[] = [];
  const issues: RawIssue[] = [];
  let missing = store.missing;
  for (const scope of scopes) {
    const result = yield* validateScope(stack, scope, mayBeDraft, inspect);
    for (const issue of result.issues) issues.push(issue);
    if (mayBeDraft) missing = withMissingAt(scope.keys, result.missing, missing);
    const { cell, keys, previous } = scope;
    if (!issues.length) outputs.push({ cell, keys, value: snapshot(result.output, previous) });
  }
  if (issues.length) throw toError(issues, issueContext(store, stack, setPathsOf(scopes)));

  const { check } = store.options;
  if (check && !missing.length) yield* checkWhole(store, stack, scopes, outputs, check);
  return { stack, outputs, missing };
}

/** What a draft lacks, with the part under `scope` brought up to date. */
function withMissingAt(scope: Keys, found: RawIssue[], before: readonly RawIssue[]): RawIssue[] {
  const elsewhere = before.filter(({ keys }) => !startsWith(keys, scope));
  // Each level of a draft reports what is missing below it, so they are kept by path.
  const byPath = new Map(found.map((issue) => [issue.keys.join("\0"), issue]));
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
    const actual = redactedAt(store.secrets.output, inputAt(stack), whole, keys);
    return { ...finding, keys, actual };
  });
  throw toError(issues, issueContext(store, stack, setPathsOf(scopes), whole));
}

function withOutput(above: unknown, keys: readonly string[], value: unknown, depth = 0): unknown {
  const key = keys[depth];
  if (key === undefined) return value;
  const result = copyToFreeze(above as Container);
  result[key] = withOutput(result[key], keys, value, depth + 1);
  return Object.freeze(result);
}
