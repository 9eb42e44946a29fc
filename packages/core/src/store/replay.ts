// The transaction for writes that all have a plan, which spares it Prepare.
import { resolve } from "../layers/resolve.ts";
import { type Cell, read } from "../tree/cell.ts";
import { mustWait, runNow } from "../validation/task.ts";
import { asError, Refusal } from "../validation/to-error.ts";
import { commit } from "./commit.ts";
import { type Accepted, acceptAtOnce, evaluate } from "./evaluate.ts";
import { type Plan, planOf } from "./plan.ts";
import type { PlacedScope } from "./scopes.ts";
import type { Store, Write } from "./store.ts";

export function isPlanned({ cell, value, findValue }: Write): boolean {
  return value !== undefined && !findValue && !!planOf(cell);
}

const planFor = (write: Write): Plan => write.cell.plan as Plan;

export function replay(store: Store, writes: readonly Write[]): void {
  const before = writes.map((write) => planFor(write).entry.value);
  for (const write of writes) planFor(write).entry.value = write.value;
  let result: Accepted | Refusal | undefined;
  try {
    result = evaluateNow(store, scopesOf(writes));
  } finally {
    if (!result || result instanceof Refusal) {
      for (const [index, write] of writes.entries()) planFor(write).entry.value = before[index];
    }
  }
  if (result instanceof Refusal) throw asError(result);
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
  const scopes: PlacedScope[] = [];
  const byCell = writes.length > 1 ? new Map<Cell, PlacedScope>() : undefined;
  for (const write of writes) {
    const plan = planFor(write);
    const known = byCell?.get(plan.scope.cell);
    if (known) known.setPaths.push(plan.path);
    else {
      const scope = scopeOf(plan, write.verdict);
      scopes.push(scope);
      byCell?.set(scope.cell, scope);
    }
  }
  return scopes;
}

function scopeOf(plan: Plan, verdict: Write["verdict"]): PlacedScope {
  const { cell, cursor } = plan.scope;
  return {
    cell,
    keys: plan.scopeKeys,
    shape: plan.shape,
    input: resolve(cursor),
    previous: read(cell),
    setPaths: [plan.path],
    verdict,
    label: plan.label,
  };
}
