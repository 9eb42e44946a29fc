import type { Branch, IsOpen, Key, Primitive } from "../data/branch.ts";

/**
 * A path into `T`, dotted or as an array of keys, in which `*` matches any one key. Below the
 * point where a recursive type repeats, and below eight levels, any path is accepted.
 *
 * @example
 * const secrets: PathPattern<Settings>[] = ["db.password", "users.*.token", ["keys", "a.example"]];
 */
export type PathPattern<T> = DottedPattern<T> | KeysPattern<T>;

/**
 * The dotted half of `PathPattern`, for options that use patterns as object keys.
 *
 * @example
 * const merge: { [P in DottedPattern<Settings>]?: "append" } = { "plugins.*.paths": "append" };
 */
export type DottedPattern<T> = Dotted<T, [], "">;

type Dotted<T, Above extends unknown[], Dot extends string> = unknown extends T
  ? `${Dot}${string}`
  : T extends Primitive
    ? never
    : T extends Branch<T>
      ? Stops<T, Above> extends true
        ? `.${string}` | `[${string}`
        : T extends readonly unknown[]
          ? `${Index<Dot>}${"" | Dotted<T[number], [...Above, T], ".">}`
          : DottedUnder<T, NamedKeys<T>, [...Above, T], Dot>
      : never;

type Index<Dot extends string> = `${Dot}${"*" | number}` | `[${"*" | number}]`;

type DottedUnder<T, K, Above extends unknown[], Dot extends string> = K extends AnyKey
  ? UnderRecord<Dotted<T[keyof T], Above, ".">, Dot>
  : K extends keyof T & Key
    ? `${Dot}${K | "*"}${T[K] extends Primitive ? "" : "" | Dotted<T[K], Above, ".">}`
    : never;

// A record key cannot end a dotted pattern where there is more below it: `users.${string}` would
// also match "users.*.tokne", and leave a secret showing. The array form has no such doubt.
type UnderRecord<Below extends string, Dot extends string> =
  `${Dot}*` | `${Dot}${string}${[Below] extends [never] ? "" : Below}`;

type Stops<T, Above extends unknown[]> = Above["length"] extends 8
  ? true
  : true extends Repeats<T, Above[number]>
    ? true
    : false;

type Repeats<T, Ancestor> = Ancestor extends T ? (T extends Ancestor ? true : never) : never;

// Tuples are far slower to list than strings. So the array form is one lazy type for each first
// key, which checks each later key against all those at its depth.
type KeysPattern<T> = readonly Key[] & PatternsFrom<T, KeysIn<T>>;
type PatternsFrom<T, First> = First extends unknown ? KeysFrom<First, Under<T, First>> : never;

interface KeysFrom<First, T> {
  readonly 0: Spelled<First>;
  readonly 1?: Spelled<KeysIn<T>>;
  readonly 2?: Spelled<KeysIn<Under<T, "*">>>;
  readonly 3?: Spelled<KeysIn<Under<Under<T, "*">, "*">>>;
}

// Stands for a record's keys, which as `string` would swallow the named ones.
type AnyKey = "\0";
type Spelled<K> = K extends AnyKey ? Key : K;
type NamedKeys<T> =
  IsOpen<keyof T> extends true
    ? keyof { [K in keyof T as IsOpen<K> extends true ? AnyKey : K]: 0 }
    : keyof T;

type KeysIn<T> = unknown extends T
  ? AnyKey
  : T extends Branch<T>
    ? T extends readonly unknown[]
      ? "*" | number
      : "*" | NamedKeys<T>
    : never;

type Under<T, K> = unknown extends T
  ? unknown
  : T extends Branch<T>
    ? T extends readonly unknown[]
      ? T[number]
      : T[K extends "*" | AnyKey ? keyof T : K & keyof T]
    : never;
