// The transaction for writes that all have a plan, which spares it Prepare.
import { resolve } from "../layers/resolve.ts";
import { type Cell, read } from "../tree/cell.ts";
import { mustWait, runNow } from "../validation/task.ts";
import { asError, isRefusal, type Refusal } from "../validation/to-error.ts";
import { commit } from "./commit.ts";
import { type Accepted, acceptAtOnce, evaluate } from "./evaluate.ts";
import { type Plan, planOf } from "./plan.ts";
import type { PlacedScope } from "./scopes.ts";
import type { Store, Write } from "./store.ts";

export function isPlanned({ cell, value, workOut }: Write): boolean {
  return value !== undefined && !workOut && !!planOf(cell);
}

const planFor = (write: Write): Plan => write.cell.plan as Plan;

export function replay(store: Store, writes: readonly Write[]): void {
  const entries = writes.map((write) => planFor(write).entry);
  const before = entries.map((entry) => entry.value);
  for (const write of writes) planFor(write).entry.value = write.value;
  let result: Accepted | Refusal | undefined;
  try {
    result = evaluateNow(store, scopesOf(writes));
  } finally {
    if (!result || isRefusal(result)) {
      for (const [index, entry] of entries.entries()) entry.value = before[index];
    }
  }
  if (isRefusal(result)) throw asError(result);
  commit(store, result, true);
}

/** A task costs as much as a small scope's validator, so none is made where none is needed. */
function evaluateNow(store: Store, scopes: PlacedScope[]): Accepted | Refusal {
  const { stack, options, hooks } = store;
  const needsTask = options.check || hooks?.inspect;
  const accepted = needsTask ? undefined : acceptAtOnce(store, stack, scopes);
  return accepted ?? runNow(evaluate(store, stack, scopes, hooks?.inspect), mustWait);
}

function scopesOf(writes: readonly Write[]): PlacedScope[] {
  if (writes.length === 1) return writes.map(scopeOf);
  const scopes = new Map<Cell, PlacedScope>();
  for (const write of writes) {
    const { scope, path } = planFor(write);
    const known = scopes.get(scope.cell);
    if (known) known.setPaths.push(path);
    else scopes.set(scope.cell, scopeOf(write));
  }
  return [...scopes.values()];
}

function scopeOf(write: Write): PlacedScope {
  const plan = planFor(write);
  const { cell, cursor } = plan.scope;
  return {
    cell,
    keys: plan.scopeKeys,
    shape: plan.shape,
    input: resolve(cursor),
    previous: read(cell),
    setPaths: [plan.path],
    hasKnownPaths: true,
    verdict: write.verdict,
    label: plan.label,
  };
}
