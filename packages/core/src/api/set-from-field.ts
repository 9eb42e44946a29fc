import { keysOf } from "../data/keys.ts";
import { branchesOf, shapeAt } from "../schema/navigate.ts";
import { type Cell, read } from "../tree/cell.ts";
import { CELL } from "../tree/node.ts";
import type { WritableNode } from "../tree/node-types.ts";

/** Writes what a form's field gave. An emptied number field gives `""` in Vue and `null` in Svelte. */
export function setFromField(node: WritableNode<unknown>, input: unknown): void {
  const cell = (node as { [CELL]?: Cell })[CELL];
  const isEmptied = cell && (input === "" || input === null);
  const shape = isEmptied
    ? shapeAt(cell.tree.shape, keysOf(cell), read(cell.tree.root))
    : undefined;
  const kinds = shape ? branchesOf(shape).map(({ kind }) => kind) : [];
  if (!shape || !kinds.includes("number") || (input === "" && kinds.includes("string")))
    node.set(input);
  else if (shape.nullable || kinds.includes("null")) node.set(null);
  // A default would jump into the field while the user is typing another number.
  else node.set(shape.optional && !shape.default ? undefined : input);
}
