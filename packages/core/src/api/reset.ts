import { keysOf } from "../data/keys.ts";
import { resetEntry } from "../layers/reset.ts";
import { storeOf } from "../store/store.ts";
import { submit } from "../store/write.ts";
import { cellOf } from "../tree/node.ts";
import type { ReadableNode } from "../tree/node-types.ts";

/**
 * Drops what was written at and under a node, so that lower layers and defaults show again. It is
 * validated like any write.
 *
 * @example
 * reset(config.server.port);
 */
export function reset(node: ReadableNode<unknown>): void {
  const cell = cellOf(node);
  submit(storeOf(cell), { cell, keys: keysOf(cell), kind: "reset", edit: resetEntry });
}
