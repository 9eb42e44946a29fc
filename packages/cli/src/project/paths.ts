import { at, type Shape, type WritableNode } from "@valiconf/core";
import {
  childShape,
  declaredKeys,
  formatPath,
  inputAt,
  isPlain,
  type Keys,
  nearest,
  parsePath,
  pick,
  placeOf,
  stackOf,
  valueAt,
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
  const keys = typedKeys(path);
  if (isRenamed(keys, project)) {
    const current = formatPath(currentPath(project.renames, keys));
    throw new UsageError(`${label ? "That path" : path} has been renamed: write ${current}`);
  }
  let shape: Shape | undefined = project.shape;
  let value = config.get();
  let input = inputAt(stackOf(placeOf(config).store));
  for (const [depth, key] of keys.entries()) {
    const dotted = dottedKeyIn(input ?? value, shape, keys.slice(depth));
    if (dotted) {
      const meant = formatPath([...keys.slice(0, depth), ...dotted]);
      throw new UsageError(`A key with a dot needs brackets: write '${meant}'`);
    }
    input = pick(input, key);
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

/** A path that would be read as another is wrong use. */
export function typedKeys(path: string): string[] {
  const bare = path.replace(/\["(?:\\.|[^"\\])*"\]|\[[^.[\]]+\]/g, "key");
  if (!/[[\]]|^\.|\.\.|\.$/.test(bare)) return parsePath(path);
  throw new UsageError(
    'Write a path as in a.b, list[0] or map["a.b"]. Only set takes list[], to add an item',
  );
}

/** `keys` with its first few joined, if that names a key here, and they do not as they are. */
function dottedKeyIn(value: unknown, shape: Shape | undefined, keys: string[]): Keys | undefined {
  for (let end = 2; end <= keys.length; end++) {
    const joined = keys.slice(0, end).join(".");
    const exists = pick(value, joined) !== undefined || shape?.keys?.includes(joined);
    if (exists && valueAt(value, keys.slice(0, end)) === undefined)
      return [joined, ...keys.slice(end)];
  }
  return undefined;
}

export function isRenamed(keys: Keys, { renames }: Inspection): boolean {
  return stepsOf(renames, keys).some(([{ to }]) => to);
}
