import { equal } from "../data/equal.ts";
import { formatPath, type Keys, withIndexes } from "../data/keys.ts";
import { formatOrigin } from "../errors/format.ts";
import type { Origin } from "../errors/issue.ts";
import { type LockedPath, OverriddenError } from "../errors/overridden-error.ts";
import { entryKeys } from "../layers/entry.ts";
import { hasOwnValue, originOf, type Position, positionsAt } from "../layers/origin.ts";
import { descend, hidesLower, resolveAt } from "../layers/resolve.ts";
import { inputReader, type Stack, writtenCursor } from "../layers/stack.ts";
import type { Task } from "../validation/task.ts";
import { evaluate } from "./evaluate.ts";
import type { Store, Write } from "./store.ts";

/** Only a source above the store or an override brings these rules in, so others need not bundle them. */
export function allowLayersAbove(store: Store): void {
  if (store.allowsLayersAbove) return;
  store.allowsLayersAbove = true;
  const inner = store.evaluate;
  store.evaluate = function* (_, stack, cells, writes, inspect) {
    if (stack.above.length) {
      refuseHidden(stack, writes);
      yield* validateWithoutOverrides(store, stack);
    }
    return yield* inner(store, stack, cells, writes, inspect);
  };
}

/** Taking the overrides off must always work, and what is saved must load without them. */
function* validateWithoutOverrides(store: Store, stack: Stack): Task<void> {
  const above = stack.above.filter(({ isOverride }) => !isOverride);
  if (above.length === stack.above.length || stack.above.some(({ coversDraft }) => coversDraft))
    return;
  yield* evaluate(store, { ...stack, above }, new Set([store.root]), []);
}

/** After `set(x)` returns, `get()` must show x, also after a restart. */
function refuseHidden(stack: Stack, writes: readonly Write[]): void {
  const shownAt = inputReader(stack);
  const written = writtenCursor(stack);
  const hidden = writes.filter(
    ({ keys, kind }) => kind === "set" && !equal(shownAt(keys), resolveAt(written, keys)),
  );
  if (!hidden.length) return;
  const input = resolveAt(written, []);
  const issues = hidden.map((write): LockedPath => {
    const keys = withIndexes(write.keys, input);
    const path = formatPath(keys);
    const origin = lockAt(stack, write.keys) ?? originOf(positionsAt(stack, keys)[0] as Position);
    const where = formatOrigin(origin);
    const name = where === origin.source ? where : `${origin.source} (${where})`;
    const message = `${path || "The config"} is set by ${name}, which would hide this write: change it there`;
    return { path, keys, origin, message };
  });
  throw new OverriddenError(issues);
}

/** Where a layer above the written one has a say at or under `keys`. The stack's input must have been read. */
export function lockAt(stack: Stack, keys: Keys): Origin | undefined {
  const above = positionsAt(stack, keys).slice(0, stack.above.length);
  const hiding = above.find((position) => hasOwnValue(position) || hidesLower(position.cursor));
  if (!hiding) return undefined;
  // Only a single value has a variable or a flag to name.
  let { cursor } = hiding;
  const firstKey = (): string | undefined => cursor.entry && [...entryKeys(cursor.entry)][0];
  while (firstKey() !== undefined) cursor = descend(cursor, firstKey() as string);
  return originOf({ ...hiding, cursor });
}
