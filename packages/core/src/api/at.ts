import { type Keys, parsePath } from "../data/keys.ts";
import { cellOf, descendant, nodeOf } from "../tree/node.ts";
import type { At } from "../tree/path-types.ts";

/**
 * The node at a path. Reaches keys that are named like a method or that hold dots.
 *
 * @example
 * at(config, "hosts[0].name").get();
 * at(config, ["domains", "a.example"]).set(true);
 */
export const at = ((node: unknown, path: string | Keys): object =>
  nodeOf(descendant(cellOf(node), parsePath(path)))) as At;
