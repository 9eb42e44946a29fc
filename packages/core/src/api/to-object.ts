import { copy } from "../data/copy.ts";
import type { Thawed } from "../data/frozen.ts";
import { read } from "../tree/cell.ts";
import { cellOf } from "../tree/node.ts";
import type { ReadableNode } from "../tree/node-types.ts";
import { validate } from "./validate.ts";

/**
 * A deep copy of the output that may be changed, for code that takes the schema's own type. Secrets
 * are in it as they are.
 *
 * @example
 * createServer(toObject(config.server));
 */
export function toObject<T>(node: ReadableNode<T>): Thawed<T> {
  const cell = cellOf(node);
  // A plain copy could not refuse to give what a draft lacks.
  if (cell.tree.readDraft) validate(node);
  return copy(read(cell)) as Thawed<T>;
}
