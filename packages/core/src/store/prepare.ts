import { isContainer } from "../data/containers.ts";
import { isIndex } from "../data/keys.ts";
import type { Undo } from "../layers/edit.ts";
import { type Cursor, cursorAt, MOST_GAPS, resolve } from "../layers/resolve.ts";
import { type Stack, writtenCursor } from "../layers/stack.ts";
import { isListShape } from "../schema/navigate.ts";
import { attach, type Cell } from "../tree/cell.ts";
import type { Task } from "../validation/task.ts";
import { unknownKeyIssue } from "../validation/unknown-keys.ts";
import { adoptHiddenDefaults } from "./hidden-defaults.ts";
import { updatePlans } from "./plan.ts";
import { findScope } from "./scopes.ts";
import { refusal } from "./secrets.ts";
import type { Store, Write } from "./store.ts";

/** Edits the written layer of `stack`. Gives the writes as made, and the cells whose validators decide them. */
export function* applyWrites(
  store: Store,
  stack: Stack,
  staged: readonly Write[],
  undo: Undo,
): Task<{ writes: Write[]; cells: Set<Cell> }> {
  const cells = new Set<Cell>();
  const writes: Write[] = [];
  for (const asked of staged) {
    for (const write of asked.workOut ? yield* asked.workOut(stack, cells) : [asked]) {
      write.cell = attach(write.cell);
      const { keys, value } = write;
      const isSet = write.kind === "set";
      if (isSet && !store.missing.length) yield* adoptHiddenDefaults(store, stack, keys, undo);

      const root = writtenCursor(stack);
      const cursor = cursorAt(root, keys);
      const badDepth = isSet && impossibleDepth(cursor, keys.length);
      if (badDepth)
        throw refusal(store, [unknownKeyIssue(keys.slice(0, badDepth), value)], [keys], stack);

      const scope = findScope(write.cell, cursor, !isSet);
      if (stack === store.stack) updatePlans(store, write, cursor, scope);
      write.edit(root, keys, undo, value);
      cells.add(scope.cell);
      writes.push(write);
    }
  }
  return { writes, cells };
}

/** How many keys lead to the first one that cannot exist, or 0 if all can. */
function impossibleDepth({ parent, key }: Cursor, depth: number): number {
  if (!parent) return 0;
  return impossibleDepth(parent, depth - 1) || (canHold(parent, key) ? 0 : depth);
}

function canHold(parent: Cursor, key: string): boolean {
  const value = parent.base ?? resolve(parent);
  const isOtherObject = Object(value) === value && !isContainer(value);
  if (key === "__proto__" || isOtherObject) return false;
  if (!Array.isArray(value) && !isListShape(parent.shape)) return true;
  const length = parent.entry?.children?.size ?? (Array.isArray(value) ? value.length : 0);
  return isIndex(key) && Number(key) <= length + MOST_GAPS;
}
