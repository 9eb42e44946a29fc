import { formatPath, isIndex, type Keys } from "../data/keys.ts";
import { perObject } from "../data/per-object.ts";
import { ConfigError } from "../errors/config-error.ts";
import { childShape, declaredKeys } from "./navigate.ts";
import type { Shape } from "./shape.ts";

/** Paths in which `*` matches one key. An empty path means "this value". */
export type Patterns = readonly (readonly string[])[];

/** A config's secrets, as seen from one path in it. */
export interface Secrets {
  /** What is left of the paths that name them. */
  paths: Patterns;
  /** The schema here, whose metadata may declare more. */
  shape: Shape | undefined;
  /** The last key of each whole path. Where nothing describes the schema, it gives a stray one away. */
  names: readonly string[];
}

export function createSecrets(paths: Patterns, shape: Shape | undefined): Secrets {
  const names = paths.flatMap((path) => path.findLast((key) => key !== "*") ?? []);
  return { paths, shape, names };
}

export function secretsAt(secrets: Secrets, keys: Keys): Secrets {
  return keys.map(String).reduce(secretsUnder, secrets);
}

function secretsUnder(secrets: Secrets, key: string): Secrets {
  const { names } = secrets;
  const shape = childShape(secrets.shape, key);
  if (isSecret(secrets)) return { paths: [[]], shape, names };
  const paths: (readonly string[])[] = [];
  for (const path of secrets.paths) {
    const [first = "", ...rest] = path;
    if (first === "*" || first === key) paths.push(rest);
    // An object wrapped in a list by mistake still holds its secrets.
    else if (isIndex(key) && !isIndex(first)) paths.push(path);
  }
  return { paths, shape, names };
}

export function isSecret({ paths, shape }: Secrets): boolean {
  return paths.some((path) => !path.length) || isMarked(shape);
}

/** Whether there may be a secret here or below. */
export function holdsSecrets({ paths, shape }: Secrets): boolean {
  return paths.length > 0 || (!!shape && declaresSecrets(shape));
}

function isMarked(shape: Shape | undefined): boolean {
  return !!shape && !!(shape.secret || isMarked(shape.inner) || shape.options?.some(isMarked));
}

/** A schema can be made anew at each level without end. It has shown its secrets long before this. */
const MOST_CONTAINERS = 20_000;

const declaresSecrets = /* @__PURE__ */ perObject((root: Shape): boolean => {
  const queue = [root];
  const seen = new Set<unknown>();
  for (const shape of queue) {
    if (isMarked(shape)) return true;
    if (seen.has(shape.schema ?? shape) || queue.length > MOST_CONTAINERS) continue;
    seen.add(shape.schema ?? shape);
    const keys = shape.child ? [...declaredKeys(shape), "*", String(shape.keys?.length ?? 0)] : [];
    for (const child of [
      shape.inner,
      ...(shape.options ?? []),
      ...keys.map((key) => shape.child?.(key)),
    ]) {
      if (isMarked(child)) return true;
      if (child?.child || child?.options || child?.inner) queue.push(child);
    }
  }
  return false;
});

/**
 * The paths to mask in input. A secret that only a transform's output has could come from any of
 * that transform's input. One that cannot exist at all is a slip that would leave the real one showing.
 */
export function inputPatterns(secrets: Patterns, root: Shape): Patterns {
  return secrets.map((path) => {
    let shape = root;
    let transform: number | undefined;
    for (const [depth, key] of path.entries()) {
      if (!shape.transparent) transform ??= depth;
      const child = childShape(shape, key) ?? (key === "*" && childShape(shape, 0));
      if (child) shape = child;
      else if (key === "*") break;
      else if (transform !== undefined) return path.slice(0, transform);
      else
        throw new ConfigError("invalid_option", `secrets: the schema has no ${formatPath(path)}`);
    }
    return path;
  });
}
