import { equal, isContainer, isPlain, maskInput, pick, type Secrets } from "@valiconf/core/loader";

/**
 * A number that stands for a store's values, in whatever order it keeps them. Where a record's differs
 * from the next one's, something changed unrecorded between them. Nothing of a secret goes into it.
 */
export function digestOf(values: unknown, secrets: Secrets): number {
  return sumOf(maskInput(secrets, [], values ?? {}, "saved"), 0x811c9dc5, plain) >>> 0;
}

/** What a change adds to the digest, which is a sum. Masking all the values again would take longer than the save. */
export function digestChange(before: unknown, after: unknown, secrets: Secrets): number {
  return digestOf(unlike(after, before), secrets) - digestOf(unlike(before, after), secrets);
}

/** `value` without the keys that `other` has the same. */
function unlike(value: unknown, other: unknown): unknown {
  if (!isPlain(value) || !isPlain(other)) return value;
  const keys = Object.keys(value).filter((key) => !equal(value[key], pick(other, key)));
  return Object.fromEntries(keys.map((key) => [key, unlike(value[key], pick(other, key))]));
}

/** A short text that differs for other data, in whatever order its keys are. It hides nothing from a guess. */
export function hashOf(data: unknown): string {
  return [1, 2].map((seed) => (sumOf(data, seed, typed) >>> 0).toString(36)).join("");
}

const plain = (value: unknown): string => (value instanceof Date ? value.toJSON() : `${value}`);
const typed = (value: unknown): string => `${typeof value} ${plain(value)}`;

/** `seed` stands for the path. */
function sumOf(value: unknown, seed: number, textOf: (leaf: unknown) => string): number {
  if (!isContainer(value)) return hash(textOf(value), seed);
  return Object.keys(value).reduce(
    (sum, key) => (sum + sumOf(value[key], hash(key, seed), textOf)) | 0,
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
