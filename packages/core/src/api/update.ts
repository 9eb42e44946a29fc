import { valueAt } from "../data/containers.ts";
import { snapshot } from "../data/snapshot.ts";
import { ConfigError } from "../errors/config-error.ts";
import { setEntry } from "../layers/edit.ts";
import { cursorAt } from "../layers/resolve.ts";
import { inputAt, originOfWrite, type Stack, writtenCursor } from "../layers/stack.ts";
import { shapeAt } from "../schema/navigate.ts";
import { findScope, type PlacedScope, scopesAt } from "../store/scopes.ts";
import { storeOf, type Write } from "../store/store.ts";
import { submit } from "../store/write.ts";
import { type Cell, keysOf, read } from "../tree/cell.ts";
import { cellOf } from "../tree/node.ts";
import type { WritableNode } from "../tree/node-types.ts";
import { copyInput } from "../validation/copy-input.ts";
import type { Task } from "../validation/task.ts";
import { validateInput } from "../validation/validate-input.ts";

/**
 * Sets `fn(current)` as one step. In a batch, `current` includes the batch's earlier writes. Under a
 * store it includes what other processes have saved, and `fn` may run more than once.
 *
 * @example
 * update(config.plugins, (plugins) => [...plugins, "auth"]);
 */
export function update<T, In>(node: WritableNode<T, In>, fn: (current: T) => In): void {
  const cell = cellOf(node);
  const store = storeOf(cell);
  const keys = keysOf(cell);
  const write: Write = { cell, keys, edit: setEntry };
  write.findValue = function* (stack, touched) {
    const current = isAffected(write.cell, touched)
      ? yield* outputSoFar(stack, write.cell)
      : read(cell);
    const next: unknown = fn(current as never);
    if (next instanceof Promise) {
      next.catch(() => {});
      throw new ConfigError(
        "async_callback",
        "An update's function must not be async: await first",
      );
    }
    return copyInput(next, keys, originOfWrite, store.options.maxDepth);
  };
  submit(store, write);
}

function isAffected(cell: Cell, touched: ReadonlySet<Cell>): boolean {
  for (let above: Cell | undefined = cell; above; above = above.parent) {
    if (touched.has(above)) return true;
  }
  return !!cell.children && touched.size > 0 && hasTouchedBelow(cell, touched);
}

function hasTouchedBelow({ children }: Cell, touched: ReadonlySet<Cell>): boolean {
  return [...(children?.values() ?? [])].some(
    (child) => touched.has(child) || hasTouchedBelow(child, touched),
  );
}

/** Halfway through a batch a rule across fields may not hold yet. The value's own schema then serves. */
function* outputSoFar(stack: Stack, cell: Cell): Task<unknown> {
  const keys = keysOf(cell);
  const place = findScope(cell, cursorAt(writtenCursor(stack), keys), false);
  const scope = scopesAt(stack, new Set([place.cell]), [])[0] as PlacedScope;
  const whole = yield* validateInput(scope.shape, scope.input ?? {});
  if (!whole.issues.length) return snapshot(valueAt(whole.output, keys.slice(scope.keys.length)));

  const input = inputAt(stack, keys);
  const shape = shapeAt(stack.shape, keys);
  const own = shape?.validate && (yield* validateInput(shape, input));
  return snapshot(own && !own.issues.length ? own.output : input);
}
