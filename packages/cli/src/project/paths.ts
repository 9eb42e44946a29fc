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
  placeOf,
  stackOf,
  valueAt,
} from "@valiconf/core/loader";
import { currentPath, type SourceLayer, stepsOf } from "@valiconf/load";
import { UsageError } from "../output/exit.ts";
import type { Project } from "./project.ts";

/** A node of a config whose type the command cannot know. */
export type Node = WritableNode<unknown>;

export const nodeAt = at as unknown as (node: Node, keys: Keys) => Node;

/**
 * The keys of a typed path. One that neither the schema nor its output has
 * is wrong use, and `label` then stands for it in the message.
 */
export function knownKeys(path: string, project: Project, config: Node, label?: string): Keys {
  const keys = parsePath(path);
  if (isRenamed(keys, project)) {
    throw new UsageError(
      `${label ? "That path" : path} has been renamed: write ${formatPath(currentPath(project.renames, keys))}`,
    );
  }
  let shape: Shape | undefined = project.shape;
  let value = config.get();
  for (const [depth, key] of keys.entries()) {
    const names = [
      ...(shape ? declaredKeys(shape) : []),
      ...(isPlain(value) ? Object.keys(value) : []),
    ];
    shape = childShape(shape, key);
    value = pick(value, key);
    if (shape || value !== undefined) continue;
    if (path.includes("=")) throw new UsageError("Write a path with no = and no value after it");
    const guess = nearest(key, names);
    const hint = guess
      ? `. Did you mean ${formatPath([...keys.slice(0, depth), guess, ...(label ? [] : keys.slice(depth + 1))])}?`
      : "";
    throw new UsageError(
      `The schema has no ${label ?? formatPath(keys.slice(0, depth + 1))}${hint}`,
    );
  }
  return keys;
}

/** Whether the store holds a key there that has no new name, whether or not the schema has it. */
export function isStoredStray(keys: Keys, project: Project, config: Node): boolean {
  const { data, moved } = stackOf(placeOf(config).store).written as SourceLayer;
  return !isRenamed(keys, project) && valueAt(moved?.given ?? data, keys) !== undefined;
}

function isRenamed(keys: Keys, { renames }: Project): boolean {
  return stepsOf(renames, keys).some(([{ to }]) => to);
}
