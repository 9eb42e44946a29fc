import { withValues } from "../data/containers.ts";
import { type Keys, pathId, startsWith } from "../data/keys.ts";
import { snapshot } from "../data/snapshot.ts";
import { inputAt, type Stack } from "../layers/stack.ts";
import { read } from "../tree/cell.ts";
import { type Check, runCheck } from "../validation/check.ts";
import type { RawIssue } from "../validation/raw-issue.ts";
import { redactedAt } from "../validation/redact.ts";
import type { Task } from "../validation/task.ts";
import { toError } from "../validation/to-error.ts";
import { type Inspect, validateScope } from "../validation/validate-scope.ts";
import { changedDefaults, withLastingDefaults } from "./lasting-defaults.ts";
import { issueContext, secretsOf } from "./secrets.ts";
import type { Accepted, PlacedScope, Store } from "./store.ts";

/** Validates each scope and runs `check`. It changes nothing, and throws one error with every issue. */
export function* evaluate(
  store: Store,
  stack: Stack,
  scopes: readonly PlacedScope[],
  inspect: Inspect | undefined,
): Task<Accepted> {
  const mayBeDraft = store.missing.length > 0;
  let { missing } = store;
  const issues: RawIssue[] = [];
  const outputs: Accepted["outputs"] = [];
  for (const scope of scopes) {
    const result = yield* validateScope(stack, scope, mayBeDraft, inspect);
    for (const issue of result.issues) issues.push(issue);
    if (mayBeDraft) missing = withMissingAt(scope.keys, result.missing, missing);
    if (issues.length) continue;
    const output = snapshot(result.output, scope.previous);
    const defaults = changedDefaults(stack, scope, output);
    const value = yield* withLastingDefaults(store, stack, scope, output, defaults);
    outputs.push({ scope, value, defaults });
  }
  if (issues.length) throw toError(issues, issueContext(store, stack, setPathsOf(scopes)));

  const accepted = { stack, outputs, missing };
  const { check } = store.options;
  if (check && !missing.length) yield* checkWhole(store, accepted, check);
  return accepted;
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
  { stack, outputs }: Accepted,
  check: Check<unknown>,
): Task<void> {
  const previous = read(store.root);
  const edits = outputs.map(({ scope, value }) => [scope.keys, value] as const);
  const whole = snapshot(withValues(previous, edits), previous);
  const findings = yield* runCheck(check, whole);
  if (!findings.length) return;
  const issues = findings.map((finding): RawIssue => {
    const keys = finding.keys as Keys;
    const actual = redactedAt(secretsOf(store, "output", stack), () => inputAt(stack), whole, keys);
    return { ...finding, keys, actual };
  });
  const setPaths = setPathsOf(outputs.map(({ scope }) => scope));
  throw toError(issues, issueContext(store, stack, setPaths, whole));
}
