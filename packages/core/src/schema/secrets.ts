import { formatPath, isIndex, type Keys } from "../data/keys.ts";
import { perObject } from "../data/per-object.ts";
import { ConfigError } from "../errors/config-error.ts";
import { branchesOf, childShape, declaredKeys, unwrapped } from "./navigate.ts";
import { isSecretName } from "./secret-names.ts";
import type { Kind, Shape } from "./shape.ts";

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
  /** Whether the name of this place makes a secret of text. It is `false` after `secret: false`. */
  byName?: boolean;
  isRevealed?: boolean;
}

/** For a user who has asked to see everything. */
export const REVEALED: Secrets = { paths: [], shape: undefined, names: [], isRevealed: true };

export function createSecrets(paths: Patterns, shape: Shape | undefined): Secrets {
  const names = paths.flatMap((path) => path.findLast((key) => key !== "*") ?? []);
  return { paths, shape, names };
}

export function secretsAt(secrets: Secrets, keys: Keys): Secrets {
  return keys.map(String).reduce(secretsUnder, secrets);
}

export function secretsUnder(secrets: Secrets, key: string): Secrets {
  if (secrets.isRevealed) return secrets;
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
  if (isUnmarked(shape)) return { paths, shape, names, byName: false };

  // A declared key goes by its own name. The items of a list or a record also go by their parent's.
  const declared = secrets.shape && namesIn(secrets.shape).get(key);
  const isInherited = secrets.byName !== undefined && (declared === undefined || isIndex(key));
  const byName = isInherited ? secrets.byName : (declared ?? isSecretName(key)) || undefined;
  return { paths, shape, names, byName };
}

/** Whether each declared key is a secret's name. Every mask would otherwise read them all again. */
const namesIn = /* @__PURE__ */ perObject(
  (shape: Shape) => new Map(declaredKeys(shape).map((key) => [key, isSecretName(key)])),
);

/** Without a `value`, whether any value here would be one. */
export function isSecret({ paths, shape, byName }: Secrets, value?: unknown): boolean {
  if (paths.some((path) => !path.length) || isMarked(shape)) return true;
  if (!byName || value === null || typeof value === "boolean") return false;
  const kinds = openKinds(shape);
  if (typeof value === "string")
    return kinds.some((kind) => !/number|bigint|boolean|date|null/.test(kind));
  // `password: 123456` is text that lacks its quotes.
  return kinds.length > 0 && kinds.every((kind) => kind === "string");
}

/** Whether the schema or a path tells of a secret here or below. Only `mask` finds those that data tells of. */
export function holdsSecrets({ paths, shape, byName }: Secrets): boolean {
  return (
    paths.length > 0 || (!!shape && (declaresSecrets(shape) || (!!byName && takesText(shape))))
  );
}

/** The kinds that a shape takes, but for enums and literals, which anyone can read in the schema. */
function openKinds(shape: Shape | undefined): Kind[] {
  if (!shape) return ["unknown"];
  return branchesOf(unwrapped(shape)).flatMap(({ kind, values }) => (values ? [] : kind));
}

/** Text itself, or a list or a record of it. */
function takesText(shape: Shape): boolean {
  const item = childShape(shape, 0);
  const kinds = [shape, item ?? shape].flatMap(openKinds);
  return kinds.includes("string") || kinds.includes("unknown");
}

/** Whether a shape, what it wraps or one of its branches passes `test`. */
function someForm(shape: Shape | undefined, test: (shape: Shape) => unknown): boolean {
  if (!shape) return false;
  return !!(
    test(shape) ||
    someForm(shape.inner, test) ||
    shape.options?.some((option) => someForm(option, test))
  );
}

const isUnmarked = (shape?: Shape): boolean => someForm(shape, (form) => form.notSecret);

const isMarked = (shape?: Shape): boolean =>
  someForm(shape, (form) => form.secret || feedsSecret(form));

const FEEDS_SECRET = new WeakMap<Shape, boolean>();

/** A secret that only a later schema of a pipe declares could come from any of this one's input. */
function feedsSecret(shape: Shape): boolean {
  if (!shape.later) return false;
  if (!FEEDS_SECRET.has(shape)) {
    // A schema may contain itself.
    FEEDS_SECRET.set(shape, false);
    const holdsAt = (parent: Shape, key: string): boolean =>
      holdsSecrets(secretsUnder(createSecrets([], parent), key));
    const addsSecret = (next: Shape): boolean =>
      keysToTry(next).some((key) => holdsAt(next, key) && !holdsAt(shape, key));
    FEEDS_SECRET.set(
      shape,
      shape.later.some((next) => addsSecret(next())),
    );
  }
  return !!FEEDS_SECRET.get(shape);
}

/** Each declared key, one for a record, and one for the rest of a list. */
function keysToTry(shape: Shape): string[] {
  return [...declaredKeys(shape), "*", String(shape.keys?.length ?? 0)];
}

/** A schema can be made anew at each level without end. It has shown its secrets long before this. */
const MOST_CONTAINERS = 20_000;

/** Whether `root` or a shape below it passes `test`, which is also given the shape's key. */
function someShape(root: Shape, test: (shape: Shape, key?: string) => boolean): boolean {
  const queue = [root];
  const seen = new Set<unknown>();
  for (const shape of queue) {
    if (test(shape)) return true;
    if (seen.has(shape.schema ?? shape) || queue.length > MOST_CONTAINERS) continue;
    seen.add(shape.schema ?? shape);
    queue.push(...(shape.options ?? []), ...(shape.inner ? [shape.inner] : []));
    for (const key of shape.child ? keysToTry(shape) : []) {
      const child = shape.child?.(key);
      if (child && test(child, key)) return true;
      if (child?.child || child?.options || child?.inner) queue.push(child);
    }
  }
  return false;
}

const declaresSecrets = /* @__PURE__ */ perObject((root: Shape): boolean =>
  someShape(
    root,
    (shape, key = "") =>
      isMarked(shape) || (isSecretName(key) && !isUnmarked(shape) && takesText(shape)),
  ),
);

/** Whether a transform, at or below a shape, may make another value of a secret. */
export const mayTransform = /* @__PURE__ */ perObject((root: Shape): boolean =>
  someShape(root, ({ transforms, later }) => !!(transforms || later)),
);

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
