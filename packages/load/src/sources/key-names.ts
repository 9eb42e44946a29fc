import type { Shape } from "@valiconf/core";
import {
  branchesOf,
  childShape,
  declaredKeys,
  isPlain,
  type Keys,
  pick,
} from "@valiconf/core/loader";

/** `poolSize` and `pool_size` both give `["pool", "size"]`. */
export function wordsOf(key: string | number): string[] {
  return String(key)
    .replace(/([\p{Ll}\p{N}])(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

/** The paths that the schema declares or `data` holds. A recursive schema is followed once. */
export function knownPaths(
  shape: Shape,
  data: unknown,
  keys: Keys = [],
  above: unknown[] = [],
): Keys[] {
  const identities = branchesOf(shape).flatMap(({ schema }) => schema ?? []);
  if (keys.length > 8 || identities.some((schema) => above.includes(schema))) return [];
  const names = new Set([...declaredKeys(shape), ...(isPlain(data) ? Object.keys(data) : [])]);
  return [...names].flatMap((key) => {
    const child = childShape(shape, key);
    const path = [...keys, key];
    return child
      ? [path, ...knownPaths(child, pick(data, key), path, [...above, ...identities])]
      : [];
  });
}

/** The ways in which programmers spell a key of these words. */
export function spellings(label: string): string[] {
  const words = label.toLowerCase().split(/[_-]/);
  const camel = words.map((word, at) => (at ? word.charAt(0).toUpperCase() + word.slice(1) : word));
  const snake = words.join("_");
  return [...new Set([camel.join(""), snake, words.join("-"), snake.toUpperCase(), label])];
}
