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
import { currentPath, type Inspection, stepsOf } from "@valiconf/load";
import { UsageError } from "../output/exit.ts";

/** A node of a config whose type the command cannot know. */
export type Node = WritableNode<unknown>;

export const nodeAt = (node: Node, keys: Keys): Node => at(node, keys);

/**
 * The keys of a typed path. One that neither the schema nor its output has
 * is wrong use, and `label` then stands for it in the message.
 */
export function knownKeys(path: string, project: Inspection, config: Node, label?: string): Keys {
  const keys = parsePath(path);
  if (isRenamed(keys, project)) {
    const current = formatPath(currentPath(project.renames, keys));
    throw new UsageError(`${label ? "That path" : path} has been renamed: write ${current}`);
  }
  let shape: Shape | undefined = project.shape;
  let value = config.get();
  for (const [depth, key] of keys.entries()) {
    const declared = shape ? declaredKeys(shape) : [];
    const names = [...declared, ...(isPlain(value) ? Object.keys(value) : [])];
    shape = childShape(shape, key);
    value = pick(value, key);
    if (shape || value !== undefined) continue;
    if (path.includes("=")) throw new UsageError("Write a path with no = and no value after it");
    const reached = keys.slice(0, depth + 1);
    const guess = nearest(key, names);
    const hint =
      guess && `. Did you mean ${formatPath((label ? reached : keys).with(depth, guess))}?`;
    throw new UsageError(`The schema has no ${label ?? formatPath(reached)}${hint ?? ""}`);
  }
  return keys;
}

export function isRenamed(keys: Keys, { renames }: Inspection): boolean {
  return stepsOf(renames, keys).some(([{ to }]) => to);
}
