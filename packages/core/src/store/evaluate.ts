import { type Container, copyToFreeze } from "../data/containers.ts";
import { type Keys, pathId, startsWith } from "../data/keys.ts";
import { snapshot } from "../data/snapshot.ts";
import { inputAt, type Stack } from "../layers/stack.ts";
import { read } from "../tree/cell.ts";
import { type Check, runCheck } from "../validation/check.ts";
import type { RawIssue } from "../validation/raw-issue.ts";
import { redactedAt } from "../validation/redact.ts";
import type { Task } from "../validation/task.ts";
import { isRefusal, type Refusal, toRefusal } from "../validation/to-error.ts";
import { type Inspect, outputAtOnce, validateScope } from "../validation/validate-scope.ts";
import type { PlacedScope } from "./scopes.ts";
import { issueContext, secretsOf } from "./secrets.ts";
import type { Store } from "./store.ts";

/** A scope's new snapshot. */
interface Output {
  scope: PlacedScope;
  value: unknown;
}

/** A change that the schema has accepted, ready to be committed. */
export interface Accepted {
  stack: Stack;
  outputs: Output[];
  missing: readonly RawIssue[];
}

/** Validates each scope and runs `check`. It changes nothing, and gives a refusal with every issue. */
export function* evaluate(
  store: Store,
  stack: Stack,
  scopes: readonly PlacedScope[],
  inspect: Inspect | undefined,
): Task<Accepted | Refusal> {
  const accepted =
    (inspect ? undefined : acceptAtOnce(store, stack, scopes)) ??
    (yield* acceptOrRefuse(store, stack, scopes, inspect));
  const { check } = store.options;
  if (!check || isRefusal(accepted) || accepted.missing.length) return accepted;
  return (yield* checkWhole(store, stack, scopes, accepted.outputs, check)) ?? accepted;
}

/** A complete config whose scopes all pass without a closer look. */
export function acceptAtOnce(
  { missing }: Store,
  stack: Stack,
  scopes: readonly PlacedScope[],
): Accepted | undefined {
  if (missing.length) return undefined;
  const outputs = scopes.map((scope) => outputOf(scope, outputAtOnce(scope)));
  return outputs.every(({ value }) => value !== undefined)
    ? { stack, outputs, missing }
    : undefined;
}

function* acceptOrRefuse(
  store: Store,
  stack: Stack,
  scopes: readonly PlacedScope[],
  inspect: Inspect | undefined,
): Task<Accepted | Refusal> {
  const mayBeDraft = store.missing.length > 0;
  let { missing } = store;
  const issues: RawIssue[] = [];
  const outputs: Output[] = [];
  for (const scope of scopes) {
    const result = yield* validateScope(stack, scope, mayBeDraft, inspect);
    for (const issue of result.issues) issues.push(issue);
    if (mayBeDraft) missing = withMissingAt(scope.keys, result.missing, missing);
    outputs.push(outputOf(scope, result.output));
  }
  if (issues.length) return toRefusal(issues, issueContext(store, stack, setPathsOf(scopes)));
  return { stack, outputs, missing };
}

function outputOf(scope: PlacedScope, output: unknown): Output {
  return { scope, value: snapshot(output, scope.previous) };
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
): Task<Refusal | undefined> {
  let whole = read(store.root);
  for (const { scope, value } of outputs) whole = withOutput(whole, scope.keys, value);
  const findings = yield* runCheck(check, whole);
  if (!findings.length) return undefined;
  const issues = findings.map((finding): RawIssue => {
    const keys = finding.keys as Keys;
    const actual = redactedAt(secretsOf(store, "output", stack), () => inputAt(stack), whole, keys);
    return { ...finding, keys, actual };
  });
  return toRefusal(issues, issueContext(store, stack, setPathsOf(scopes), whole));
}

function withOutput(above: unknown, keys: readonly string[], value: unknown, depth = 0): unknown {
  const key = keys[depth];
  if (key === undefined) return value;
  const result = copyToFreeze(above as Container);
  result[key] = withOutput(result[key], keys, value, depth + 1);
  return Object.freeze(result);
}
