import { at, type Shape, type WritableNode } from "@valiconf/core";
import {
  childShape,
  declaredKeys,
  formatPath,
  isPlain,
  type Keys,
  nearest,
  parsePath,
  pick,
} from "@valiconf/core/loader";
import { UsageError } from "./exit.ts";

/** A node of a config whose type the command cannot know. */
export type Node = WritableNode<unknown>;

export const nodeAt = at as unknown as (node: Node, keys: Keys) => Node;

/** The keys of a typed path. A key that neither the schema nor its output has is wrong use. */
export function knownKeys(path: string, root: Shape, config: Node): Keys {
  const keys = parsePath(path);
  let shape: Shape | undefined = root;
  let value = config.get();
  for (const [depth, key] of keys.entries()) {
    const names = [
      ...(shape ? declaredKeys(shape) : []),
      ...(isPlain(value) ? Object.keys(value) : []),
    ];
    shape = childShape(shape, key);
    value = pick(value, key);
    if (shape || value !== undefined) continue;
    const guess = nearest(key, names);
    const hint = guess ? `. Did you mean ${formatPath(keys.with(depth, guess))}?` : "";
    throw new UsageError(`The schema has no ${formatPath(keys.slice(0, depth + 1))}${hint}`);
  }
  return keys;
}
