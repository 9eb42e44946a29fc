import { valueAt } from "../data/containers.ts";
import { formatPath, type Keys, keysOf, parsePath, withIndexes } from "../data/keys.ts";
import { ConfigError } from "../errors/config-error.ts";
import { childShape } from "../schema/navigate.ts";
import type { Shape } from "../schema/shape.ts";
import { holdsSecret } from "../store/secrets.ts";
import { storeOf } from "../store/store.ts";
import { type Cell, read } from "../tree/cell.ts";
import type { Exposed } from "../tree/exposed-types.ts";
import { cellOf } from "../tree/node.ts";
import type { ReadableNode } from "../tree/node-types.ts";
import type { GivenPattern, PathPattern } from "../tree/pattern-types.ts";

/**
 * Plain frozen data with just these paths, to send to a browser. Throws if one of them may hold a
 * secret.
 *
 * @example
 * expose(config, ["api.url", "features"]); // { api: { url: "…" }, features: { … } }
 */
export function expose<T, const Path extends PathPattern>(
  node: ReadableNode<T>,
  paths: readonly GivenPattern<Path, T>[],
): Exposed<T, Path> {
  const cell = cellOf(node);
  if (!Array.isArray(paths) || !paths.every(isPath)) {
    throw new ConfigError("invalid_option", 'expose takes a list of paths, such as ["api.url"]');
  }
  const chosen = paths.map((path) => parsePath(path));
  for (const keys of chosen) checkPath(cell, keys);
  return select(read(cell), chosen) as Exposed<T, Path>;
}

/** An empty path, as an unset variable gives, would expose everything. */
function isPath(path: unknown): boolean {
  return (typeof path === "string" || Array.isArray(path)) && parsePath(path).length > 0;
}

function checkPath(cell: Cell, keys: string[]): void {
  const whole = withIndexes([...keysOf(cell), ...keys], read(cell.tree.root));
  const refusal = `Cannot expose ${formatPath(whole)}`;
  if (keys.includes("*")) {
    throw new ConfigError("invalid_option", `${refusal}: name each key in place of *`);
  }
  if (holdsSecret(storeOf(cell), whole)) {
    const advice =
      "Name only the paths that are public, and mark secret: false what only sounds like one";
    throw new ConfigError("secret_exposed", `${refusal}: it is or may hold a secret. ${advice}`);
  }
  if (valueAt(read(cell), keys) === undefined && !canExist(cell.tree.shape, whole)) {
    throw new ConfigError("invalid_option", `${refusal}: the schema has no such path`);
  }
}

function canExist(shape: Shape | undefined, [key, ...rest]: Keys): boolean {
  if (!shape) return false;
  // A shape describes input. Where it is not transparent, a transform may add keys.
  if (key === undefined || !shape.transparent) return true;
  return canExist(childShape(shape, key), rest);
}

function select(value: unknown, paths: string[][]): unknown {
  if (paths.some((keys) => keys.length === 0)) return value;
  const firstKeys = new Set(paths.map(([key]) => key as string));
  const entries = [...firstKeys].map((key) => {
    const rests = paths.filter(([first]) => first === key).map((keys) => keys.slice(1));
    return [key, select(valueAt(value, [key]), rests)];
  });
  return Object.freeze(Object.fromEntries(entries));
}
