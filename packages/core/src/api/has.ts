import { read } from "../tree/cell.ts";
import { cellOf } from "../tree/node.ts";
import type { ReadableNode } from "../tree/node-types.ts";

/**
 * Whether a node has a value, from any layer or a default. `null` is a value.
 *
 * @example
 * if (has(config.tls)) listenSecurely();
 */
export function has(node: ReadableNode<unknown>): boolean {
  return read(cellOf(node)) !== undefined;
}
