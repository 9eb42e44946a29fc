// The `renamed` and `obsolete` options as one list, and where they send a path.

import type { Schema, Shape } from "@valiconf/core";
import {
  type CheckedPattern,
  isIndex,
  isPlain,
  type Keys,
  type KeysOf,
} from "@valiconf/core/loader";

/** A rename that also changes the value. */
export interface Conversion {
  to: string;
  /** Makes the new setting's input from the old value. */
  // biome-ignore lint/suspicious/noExplicitAny: the old value has a type that no present schema describes
  convert?: (old: any) => unknown;
  /** The old setting's schema, by whose type a variable's or flag's text is read for `convert`. */
  schema?: Schema;
}

export interface Rename {
  /** In both, `*` matches one key. */
  from: readonly string[];
  /** An obsolete key goes nowhere, and has the author's `message`. */
  to?: readonly string[];
  message?: string;
  convert?: Conversion["convert"];
  /** Of the old value, for `convert`. */
  shape?: Shape;
  /** `from` is a section today, and `to` lies in it. Only a single value or a list there is old. */
  becomesSection?: boolean;
}

/** The longest old path comes first, so that a key can leave a section that is itself renamed. */
export type Renames = readonly Rename[];

/** Whether the two agree for as far as both go. */
export function agrees(pattern: readonly string[], keys: Keys): boolean {
  return keys.every((key, depth) => [undefined, "*", String(key)].includes(pattern[depth]));
}

/** Whether `value` cannot be a section. YAML gives `null` for an empty one. */
export function isSingle(value: unknown): boolean {
  return value !== undefined && value !== null && !isPlain(value);
}

/** The rename whose old path is `keys` or lies above it. `isValue` says that `keys` holds no section. */
export function renameFor(renames: Renames, keys: Keys, isValue = false): Rename | undefined {
  return renames.find(({ from, becomesSection }) => {
    if (from.length > keys.length || !agrees(from, keys)) return false;
    const next = keys[from.length];
    return !becomesSection || (next === undefined ? isValue : isIndex(next));
  });
}

/** `keys` after one rename. What lies inside a value that is converted has no path of its own. */
export function movedPath({ from, to = [], convert }: Rename, keys: Keys): string[] {
  const matched = keys.filter((_, depth) => from[depth] === "*");
  const start = to.map((key) => (key === "*" ? matched.shift() : key));
  return [...start, ...(convert ? [] : keys.slice(from.length))].map(String);
}

/** The renames that a path goes through, each with the path that it is given. It stops at a cycle. */
export function stepsOf(renames: Renames, keys: Keys, isValue = false): [Rename, Keys][] {
  const steps: [Rename, Keys][] = [];
  let path = keys;
  const next = (): Rename | undefined => renameFor(renames, path, isValue);
  for (let rename = next(); rename; rename = next()) {
    if (steps.some(([earlier]) => earlier === rename)) break;
    steps.push([rename, path]);
    if (!rename.to) break;
    path = movedPath(rename, path);
  }
  return steps;
}

/** Today's name for a path. An obsolete one keeps its last. */
export function currentPath(renames: Renames, keys: Keys, isValue = false): Keys {
  const [rename, path = keys] = stepsOf(renames, keys, isValue).at(-1) ?? [];
  return rename?.to ? movedPath(rename, path) : path;
}

export type AnyRenamed = Readonly<Record<string, string | Conversion>>;

/** `Renamed` if each target is in `T`, or at or under an old path. Else it asks for the nearest paths. */
export type CheckedRenamed<Renamed, Obsolete, T> = string extends keyof Renamed
  ? Renamed
  : Renamed extends Mended<Renamed, keyof Renamed | Obsolete, T>
    ? Renamed
    : NoInfer<Mended<Renamed, keyof Renamed | Obsolete, T>>;

type Mended<Renamed, Old, T> = { [From in keyof Renamed]: MendedTarget<Renamed[From], Old, T> };

type MendedTarget<Given, Old, T> = Given extends { to: infer To }
  ? Omit<Conversion, "to"> & { to: MendedTarget<To, Old, T> }
  : KeysOf<Given> extends AtOrUnder<KeysOf<Old>>
    ? Given
    : CheckedPattern<Given, T>;

type AtOrUnder<Keys> = Keys extends unknown[]
  ? [...{ [At in keyof Keys]: Keys[At] extends "*" ? string : Keys[At] }, ...unknown[]]
  : never;
