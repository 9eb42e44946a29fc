import { copy } from "../data/copy.ts";
import type { Thawed } from "../data/frozen.ts";
import { read } from "../tree/cell.ts";
import { cellOf } from "../tree/node.ts";
import type { ReadableNode } from "../tree/node-types.ts";

/**
 * A deep copy of the output that may be changed, for code that takes the schema's own type. Secrets
 * are in it as they are.
 *
 * @example
 * createServer(toObject(config.server));
 */
export function toObject<T>(node: ReadableNode<T>): Thawed<T> {
  return copy(read(cellOf(node))) as Thawed<T>;
}
