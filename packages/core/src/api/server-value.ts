import { valueAt } from "../data/containers.ts";
import { keysOf } from "../data/keys.ts";
import { storeOf } from "../store/store.ts";
import { type Cell, read } from "../tree/cell.ts";
import { CELL } from "../tree/node.ts";
import type { ReadableNode } from "../tree/node-types.ts";

/** What a component must hydrate with: the node's value without what only the browser has stored. */
export function serverValue<T>(node: ReadableNode<T>): T {
  const cell = (node as { [CELL]?: Cell })[CELL];
  const output = cell && storeOf(cell).hooks?.serverOutput;
  return cell && output ? (valueAt(output, keysOf(cell)) as T) : fieldValue(node);
}

/** A node's value for a form, which must show a draft's empty fields so that they can be filled in. */
export function fieldValue<T>(node: ReadableNode<T>): T {
  const cell = (node as { [CELL]?: Cell })[CELL];
  return cell ? (read(cell) as T) : node.get();
}
