import { isContainer, valueAt } from "../data/containers.ts";
import { equal } from "../data/equal.ts";
import { isIndex } from "../data/keys.ts";
import { rollBack, setEntry, type Undo } from "../layers/edit.ts";
import { type Cursor, cursorAt, MOST_GAPS, resolve } from "../layers/resolve.ts";
import { inputAt, type Stack, writtenCursor } from "../layers/stack.ts";
import { isListShape } from "../schema/navigate.ts";
import { attach, type Cell, read } from "../tree/cell.ts";
import type { RawIssue } from "../validation/raw-issue.ts";
import type { Task } from "../validation/task.ts";
import { toError } from "../validation/to-error.ts";
import { unknownKeyIssue } from "../validation/unknown-keys.ts";
import { validateInput } from "../validation/validate-input.ts";
import { updatePlans } from "./plan.ts";
import { findScope } from "./scopes.ts";
import { issueContext, type Store, type Write } from "./store.ts";

/** Edits the written layer of `stack`, and returns the cells whose validators decide the writes. */
export function* applyWrites(
  store: Store,
  stack: Stack,
  writes: readonly Write[],
  undo: Undo,
): Task<Set<Cell>> {
  const scopes = new Set<Cell>();
  for (const write of writes) {
    write.cell = attach(write.cell);
    if (write.findValue) write.value = yield* write.findValue(stack, scopes);
    scopes.add(yield* prepare(store, stack, write, undo));
    write.edit(writtenCursor(stack), write.keys, undo, write.value);
  }
  return scopes;
}

/** Looks at the way down to a write, before it is made. Returns the write's scope. */
function* prepare(store: Store, stack: Stack, write: Write, undo: Undo): Task<Cell> {
  const isSet = write.edit === setEntry;
  let cursor = cursorAt(writtenCursor(stack), write.keys);
  if (isSet && hasUndescribedParent(cursor)) {
    yield* adoptDefaults(store, stack, write, undo);
    cursor = cursorAt(writtenCursor(stack), write.keys);
  }
  if (isSet) refuseImpossiblePath(store, stack, write, cursor);
  const scope = findScope(write.cell, cursor, !isSet);
  if (stack === store.stack) updatePlans(store, write, cursor, scope);
  return scope.cell;
}

function refuseImpossiblePath(store: Store, stack: Stack, write: Write, target: Cursor): void {
  let badDepth = 0;
  let depth = write.keys.length;
  for (let cursor = target; cursor.parent; cursor = cursor.parent, depth--) {
    if (!canHold(cursor.parent, cursor.key)) badDepth = depth;
  }
  if (!badDepth) return;
  const issue = unknownKeyIssue(write.keys.slice(0, badDepth), write.value);
  throw toError([issue], issueContext(store, stack, [write.keys]));
}

function canHold(parent: Cursor, key: string): boolean {
  const value = parent.base ?? resolve(parent);
  const isOtherObject = Object(value) === value && !isContainer(value);
  if (key === "__proto__" || isOtherObject) return false;
  if (!Array.isArray(value) && !isListShape(parent.shape)) return true;
  const length = parent.entry?.children?.size ?? (Array.isArray(value) ? value.length : 0);
  return isIndex(key) && Number(key) <= length + MOST_GAPS;
}

/** With no adapter, a default object is known only by its output. */
function mayHaveHiddenDefault(cursor: Cursor): boolean {
  const { shape, parent, base } = cursor;
  return !!parent && !shape?.validate && !shape?.default && !base && resolve(cursor) === undefined;
}

function hasUndescribedParent({ parent }: Cursor): boolean {
  return !!parent && (mayHaveHiddenDefault(parent) || hasUndescribedParent(parent));
}

/** The output of a hidden default may stand in as input, if the schema leaves it as it is. */
function* adoptDefaults(store: Store, stack: Stack, write: Write, undo: Undo): Task<void> {
  if (store.missing.length) return;
  for (let depth = 1; depth < write.keys.length; depth++) {
    const keys = write.keys.slice(0, depth);
    if (!mayHaveHiddenDefault(cursorAt(writtenCursor(stack), keys))) continue;
    const shown = valueAt(read(store.root), keys);
    if (!isContainer(shown)) continue;

    const steps = undo.length;
    const givesShown = function* (input: unknown): Task<boolean> {
      setEntry(writtenCursor(stack), keys, undo, input);
      const { output } = yield* validateInput(stack.shape, inputAt(stack));
      return equal(valueAt(output, keys), shown);
    };
    if (yield* givesShown({})) rollBack(undo, steps);
    else if (!(yield* givesShown(shown))) {
      const message = "its default passes through a transform, so set it as a whole";
      const issue: RawIssue = {
        keys,
        rule: "custom",
        expected: "a whole value",
        message,
        actual: shown,
      };
      throw toError([issue], issueContext(store, stack, [keys]));
    }
  }
}
