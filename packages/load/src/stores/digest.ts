import { isContainer, maskInput, type Secrets } from "@valiconf/core/loader";

/**
 * A number that stands for a store's values, in whatever order it keeps them. Where a record's differs
 * from the next one's, something changed unrecorded between them. Nothing of a secret goes into it.
 */
export function digestOf(values: unknown, secrets: Secrets): number {
  return sumOf(maskInput(secrets, [], values ?? {}, "saved"), 0x811c9dc5) >>> 0;
}

/** `seed` stands for the path. */
function sumOf(value: unknown, seed: number): number {
  if (!isContainer(value)) return hash(value instanceof Date ? value.toJSON() : `${value}`, seed);
  return Object.keys(value).reduce(
    (sum, key) => (sum + sumOf(value[key], hash(key, seed))) | 0,
    seed,
  );
}

/** FNV-1a, and then a stir, so that swapping two values changes their sum. */
function hash(text: string, seed: number): number {
  let result = seed;
  for (let at = 0; at < text.length; at++) {
    result = Math.imul(result ^ text.charCodeAt(at), 0x01000193);
  }
  return Math.imul(result ^ (result >>> 15), 0x85ebca6b);
}
