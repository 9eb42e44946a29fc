// Record keys come and go without end, so the cells of those that have no value are freed.
import { childShape, declaredKeys } from "../schema/navigate.ts";
import type { Shape } from "../schema/shape.ts";
import type { Cell, Tree } from "./cell.ts";

export const SWEEP_INTERVAL = 1000;
const MOST_KEPT = 1000;

export function sweepIfNeeded(tree: Tree): void {
  if (tree.untilSweep > 0) return;
  // A larger tree is swept less often, so that each new cell pays the same for it.
  tree.untilSweep = Math.max(SWEEP_INTERVAL, sweep(tree.root, tree.shape) / 2);
}

/** Gives the number of cells left. `shape` is known as long as every key on the way is declared. */
function sweep(parent: Cell, shape: Shape | undefined): number {
  if (!parent.children) return 1;
  const declared = new Set(shape && declaredKeys(shape));
  let count = 1;
  for (const [key, cell] of parent.children) {
    const isDeclared = declared.has(key);
    const size = sweep(cell, isDeclared && cell.children ? childShape(shape, key) : undefined);
    const isInUse = cell.value !== undefined || cell.isListed || size > 1 || cell.listeners?.size;
    if (!isInUse && !isDeclared) cell.isKept ||= cell.tree.keptEmptyCells++ < MOST_KEPT;
    if (isInUse || isDeclared || cell.isKept) count += size;
    else {
      parent.children.delete(key);
      // A key named like a method was never put on the node, and the method cannot be deleted.
      if (parent.node) Reflect.deleteProperty(parent.node, key);
      cell.isDetached = true;
      cell.isStale = true;
      cell.plan = undefined;
    }
  }
  return count;
}
