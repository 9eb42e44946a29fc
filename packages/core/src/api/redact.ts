import { redacted } from "../store/secrets.ts";
import { cellOf } from "../tree/node.ts";
import type { ReadableNode } from "../tree/node-types.ts";

/**
 * The output with each secret replaced by `"[secret]"`. It is what `JSON.stringify` and
 * `console.log` show of a node.
 *
 * @example
 * logger.info(redact(config));
 */
export function redact(node: ReadableNode<unknown>): unknown {
  return redacted(cellOf(node));
}
