import { isContainer, isPlain, pick } from "../data/containers.ts";
import { equal } from "../data/equal.ts";
import { resetInPatch, setInPatch, type Undo } from "../layers/edit.ts";
import { cursorAt, descend } from "../layers/patch.ts";
import { inputAt, rootCursor, type State } from "../layers/state.ts";
import { isIndex } from "../paths/keys.ts";
import { isListShape } from "../schema/navigate.ts";
import { type Cell, keysOf, read } from "../tree/cell.ts";
import { type Fault, isRequiredObject, judge } from "../validation/judge.ts";
import { refusal } from "../validation/refusal.ts";
import type { Task } from "../validation/task.ts";
import type { Store, Write } from "./store.ts";

/** An index far past the end would have the schema walk every hole before it. */
export const MOST_HOLES = 1000;

/**
 * Applies `writes` to `state.patch`, and returns the cells whose validators decide them: each
 * written cell itself, or else its highest ancestor that has a say. None lies under another.
 */
export function* plan(store: Store, state: State, writes: Write[], undo: Undo): Task<Cell[]> {
  const scopes = new Set<Cell>();
  for (const write of writes) {
    scopes.add(yield* prepare(store, state, write, undo));
    const root = rootCursor(state, store.shape);
    if (write.reset) resetInPatch(root, write.keys, undo);
    else setInPatch(root, write.keys, write.value, undo);
  }
  for (const scope of scopes) {
    // Whether a value may be absent, and what stands in for it, is its parent's to say.
    if (
      scope.parent &&
      cursorAt(rootCursor(state, store.shape), keysOf(scope)).value === undefined
    ) {
      scopes.add(scope.parent);
    }
  }
  const covered = ({ parent }: Cell): boolean =>
    !!parent && (scopes.has(parent) || covered(parent));
  return [...scopes].filter((scope) => !covered(scope));
}

/** Walks down to a write, refusing a path that cannot exist. Returns the write's scope. */
function* prepare(store: Store, state: State, write: Write, undo: Undo): Task<Cell> {
  const { keys } = write;
  let cursor = rootCursor(state, store.shape);
  let cell = store.root;
  let scope: Cell | undefined;
  for (const [depth, key] of keys.entries()) {
    const { shape } = cursor;
    if (
      !write.reset &&
      cursor.value === undefined &&
      depth &&
      !shape?.validate &&
      !shape?.default
    ) {
      if (yield* adoptDefault(store, state, cell, undo)) {
        cursor = cursorAt(rootCursor(state, store.shape), keys.slice(0, depth));
      }
    }
    const { value } = cursor;
    const list = Array.isArray(value) ? value : isListShape(shape) && [];
    const length = list ? list.length + (cursor.patch?.children?.size ?? 0) : 0;
    const badIndex = list && !(isIndex(key) && Number(key) <= length + MOST_HOLES);
    const isLeaf = Object(value) === value && !isContainer(value);
    if (!write.reset && (key === "__proto__" || badIndex || isLeaf)) {
      const at = keys.slice(0, depth + 1);
      const problem: Fault = { keys: at, rule: "unknown_key", expected: "", actual: write.value };
      throw refusal(store, [problem], { state, written: [keys] });
    }
    cursor = descend(cursor, key);
    const present = list
      ? Array.isArray(value) && Object.hasOwn(value, key) && !write.reset
      : isPlain(value) || (value === undefined && isRequiredObject(shape));
    if (!(shape?.transparent && present && cursor.shape?.validate && isContainer(cell.value))) {
      scope ??= cell;
    }
    cell = cell.children?.get(key) as Cell;
  }
  return scope ?? cell;
}

/**
 * With no adapter, a default object is known only by its output. That may stand in as input if the
 * schema leaves it as it is.
 */
function* adoptDefault(store: Store, state: State, cell: Cell, undo: Undo): Task<boolean> {
  const shown = read(cell);
  if (!isContainer(shown) || store.missing.length) return false;
  const keys = keysOf(cell);
  const outputWith = function* (value: unknown): Task<unknown> {
    setInPatch(rootCursor(state, store.shape), keys, value, undo);
    const { output } = yield* judge(store.shape, inputAt(state, store.shape));
    return keys.reduce(pick, output);
  };
  const mark = undo.length;
  const isEmptyParent = equal(yield* outputWith({}), shown);
  if (!isEmptyParent && equal(yield* outputWith(shown), shown)) return true;
  rollBack(undo, mark);
  if (isEmptyParent) return false;
  const message = "its default passes through a transform, so set it as a whole";
  const problem: Fault = {
    keys,
    rule: "custom",
    expected: "a whole value",
    message,
    actual: shown,
  };
  throw refusal(store, [problem], { state, written: [keys] });
}

export function rollBack(undo: Undo, mark = 0): void {
  for (const step of undo.splice(mark).reverse()) step();
}
