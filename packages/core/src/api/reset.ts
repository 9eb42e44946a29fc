import { submit } from "../store/transact.ts";
import { attach, keysOf } from "../tree/cell.ts";
import { cellOf } from "../tree/node.ts";
import type { ReadableNode } from "../types/node.ts";

/**
 * Drops what was written at and under a node, so that lower layers and defaults show again. It is
 * validated like any write.
 *
 * @example
 * reset(config.server.port);
 */
export function reset(node: ReadableNode<unknown>): void {
  const cell = attach(cellOf(node));
  submit(cell.store, { cell, keys: keysOf(cell), reset: true });
}
