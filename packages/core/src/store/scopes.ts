// A change is validated only as far up as some ancestor has a say.
import { isContainer, isPlain } from "../data/containers.ts";
import type { Keys } from "../data/keys.ts";
import { keysOf } from "../data/keys.ts";
import { type Cursor, cursorAt, resolve } from "../layers/resolve.ts";
import { inputReader, type Stack, writtenCursor } from "../layers/stack.ts";
import { isRequiredObject, shapeAt } from "../schema/navigate.ts";
import type { Shape } from "../schema/shape.ts";
import { type Cell, read } from "../tree/cell.ts";
import { descendant } from "../tree/node.ts";
import type { Scope } from "../validation/validate-scope.ts";
import type { PlacedScope, Store, Write } from "./store.ts";

/** One path, in the tree and in the written layer. */
export interface Place {
  cell: Cell;
  cursor: Cursor;
}

/** The changed place itself, or else its highest ancestor that has a say. */
export function findScope(target: Cell, targetCursor: Cursor, mayMoveItems: boolean): Place {
  let scope = { cell: target, cursor: targetCursor };
  for (let { cell, cursor } = scope; cell.parent && cursor.parent; ) {
    const isAlone = canValidateAlone(cell, cursor, mayMoveItems);
    cell = cell.parent;
    cursor = cursor.parent;
    if (!isAlone) scope = { cell, cursor };
  }
  return scope;
}

/** Whether a child's validator is all that its parent would run for it. */
function canValidateAlone(child: Cell, cursor: Cursor, mayMoveItems: boolean): boolean {
  const parent = cursor.parent as Cursor;
  if (!parent.shape?.transparent || !cursor.shape?.validate) return false;
  if (!isContainer(child.parent?.value)) return false;
  const input = parent.base ?? resolve(parent);
  if (!Array.isArray(input)) {
    return isPlain(input) || (input === undefined && isRequiredObject(parent.shape));
  }
  const hasItem = !!cursor.entry || Object.hasOwn(input, cursor.key);
  return hasItem && !mayMoveItems;
}

/** The scope of a path at which a source has changed. */
export function scopeOfPath(store: Store, keys: Keys): Cell {
  const cursor = cursorAt(writtenCursor(store.stack), keys);
  return findScope(descendant(store.root, keys), cursor, false).cell;
}

/** The scopes at `cells`, with their input after the change. None lies under another. */
export function scopesAt(stack: Stack, cells: Set<Cell>, writes: readonly Write[]): PlacedScope[] {
  const inputAt = inputReader(stack);
  const isCovered = ({ parent }: Cell): boolean =>
    !!parent && (cells.has(parent) || isCovered(parent));
  const scopes = new Map<Cell, PlacedScope>();
  for (const cell of cells) {
    if (isCovered(cell)) continue;
    const keys = keysOf(cell);
    const input = inputAt(keys);
    // Whether a value may be absent, and what stands in for it, is its parent's to say.
    if (input === undefined && cell.parent) cells.add(cell.parent);
    else scopes.set(cell, placeScope(cell, keys, shapeAt(stack.shape, keys), input));
  }
  for (const cell of scopes.keys()) {
    if (isCovered(cell)) scopes.delete(cell);
  }
  for (const write of writes) {
    if (write.kind === "set") noteSetPath(write, scopes);
  }
  return [...scopes.values()];
}

export function placeScope(
  cell: Cell,
  keys: Scope["keys"],
  shape: Shape | undefined,
  input: unknown,
): PlacedScope {
  return { cell, keys, shape: shape as Shape, input, previous: read(cell), sets: [] };
}

export function noteSetPath({ cell, keys, hadKey }: Write, scopes: Map<Cell, PlacedScope>): void {
  for (let above: Cell | undefined = cell; above; above = above.parent) {
    const scope = scopes.get(above);
    scope?.sets.push({ path: keys.slice(scope.keys.length), hadKey });
  }
}
