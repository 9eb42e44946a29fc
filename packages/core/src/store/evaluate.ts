import { withValues } from "../data/containers.ts";
import { startsWith } from "../data/keys.ts";
import { snapshot } from "../data/snapshot.ts";
import type { Stack } from "../layers/stack.ts";
import type { Cell } from "../tree/cell.ts";
import { read } from "../tree/cell.ts";
import { runCheck } from "../validation/check.ts";
import type { RawIssue } from "../validation/raw-issue.ts";
import type { Task } from "../validation/task.ts";
import { validateScope } from "../validation/validate-scope.ts";
import { changedDefaults, withLastingDefaults } from "./lasting-defaults.ts";
import { scopesAt } from "./scopes.ts";
import { redactedPath, refusal } from "./secrets.ts";
import type { Accepted, Store, Write } from "./store.ts";

/** Validates each scope and runs `check`. It changes nothing, and throws one error with every issue. */
export function* evaluate(
  store: Store,
  stack: Stack,
  cells: Set<Cell>,
  writes: readonly Write[],
  inspect = store.hooks?.inspect,
): Task<Accepted> {
  const mayBeDraft = store.missing.length > 0;
  let { missing } = store;
  const issues: RawIssue[] = [];
  const outputs: Accepted["outputs"] = [];
  for (const scope of scopesAt(stack, cells, writes)) {
    const result = yield* validateScope(stack, scope, mayBeDraft, inspect);
    for (const issue of result.issues) issues.push(issue);
    missing = [...missing.filter(({ keys }) => !startsWith(keys, scope.keys)), ...result.missing];
    if (issues.length) continue;
    const output = snapshot(result.output, scope.previous);
    const defaults = changedDefaults(stack, scope, output);
    const value = defaults.size
      ? yield* withLastingDefaults(store, stack, scope, output, defaults)
      : output;
    outputs.push({ scope, value, defaults });
  }

  const { check } = store.options;
  let whole: unknown;
  if (check && !missing.length && !issues.length) {
    const previous = read(store.root);
    const edits = outputs.map(({ scope, value }) => [scope.keys, value] as const);
    whole = snapshot(withValues(previous, edits), previous);
    for (const finding of yield* runCheck(check, whole)) {
      issues.push({ ...finding, actual: redactedPath(store, finding.keys, stack, whole) });
    }
  }
  if (!issues.length) return { stack, outputs, missing };
  const setPaths = writes.filter(({ kind }) => kind === "set").map(({ keys }) => keys);
  throw refusal(store, issues, setPaths, stack, whole);
}
