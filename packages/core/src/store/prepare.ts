import { isContainer } from "../data/containers.ts";
import { isIndex } from "../data/keys.ts";
import type { Undo } from "../layers/edit.ts";
import { type Cursor, cursorAt, MOST_GAPS, resolve } from "../layers/resolve.ts";
import { type Stack, writtenCursor } from "../layers/stack.ts";
import { isListShape } from "../schema/navigate.ts";
import { attach, type Cell } from "../tree/cell.ts";
import type { Task } from "../validation/task.ts";
import { unknownKeyIssue } from "../validation/unknown-keys.ts";
import { adoptHiddenDefaults, mayPassHiddenDefault } from "./hidden-defaults.ts";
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
    asked.cell = attach(asked.cell);
    for (const write of asked.workOut ? yield* asked.workOut(stack, cells) : [asked]) {
      write.cell = attach(write.cell);
      cells.add(yield* prepare(store, stack, write, undo));
      write.edit(writtenCursor(stack), write.keys, undo, write.value);
      writes.push(write);
    }
  }
  return { writes, cells };
}

/** Looks at the way down to a write, before it is made. Returns the write's scope. */
function* prepare(store: Store, stack: Stack, write: Write, undo: Undo): Task<Cell> {
  const isSet = write.kind === "set";
  let cursor = cursorAt(writtenCursor(stack), write.keys);
  if (isSet && !store.missing.length && mayPassHiddenDefault(cursor)) {
    yield* adoptHiddenDefaults(store, stack, write.keys, undo);
    cursor = cursorAt(writtenCursor(stack), write.keys);
  }
  const badDepth = isSet && impossibleDepth(cursor, write.keys.length);
  if (badDepth) {
    const issue = unknownKeyIssue(write.keys.slice(0, badDepth), write.value);
    throw refusal(store, [issue], [write.keys], stack);
  }
  const scope = findScope(write.cell, cursor, !isSet);
  if (stack === store.stack) updatePlans(store, write, cursor, scope);
  return scope.cell;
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
