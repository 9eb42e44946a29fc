import type { Branch, Key, KeyOf, ValueAt } from "./branch.ts";

/**
 * A path into `T`, dotted or as an array of keys, in which `*` matches any one key. Below the
 * point where a recursive type repeats, and below eight levels, any path is accepted.
 *
 * @example
 * const secrets: PathPattern<Settings>[] = ["db.password", "users.*.token", ["keys", "a.example"]];
 */
export type PathPattern<T> = DottedPattern<T> | KeysPattern<T, []>;

/**
 * The dotted half of `PathPattern`, for options that use patterns as object keys.
 *
 * @example
 * const merge: { [P in DottedPattern<Settings>]?: "append" } = { "plugins.*.paths": "append" };
 */
export type DottedPattern<T> = Dotted<T, [], "">;

type Dotted<T, Above extends unknown[], Dot extends string> = unknown extends T
  ? `${Dot}${string}`
  : T extends Branch<T>
    ? Stops<T, Above> extends true
      ? `.${string}` | `[${string}`
      : T extends readonly unknown[]
        ? `${`${Dot}${"*" | number}` | `[${"*" | number}]`}${"" | Dotted<T[number], [...Above, T], ".">}`
        : DottedUnder<T, NamedKey<T>, [...Above, T], Dot>
    : never;

type DottedUnder<T, K, Above extends unknown[], Dot extends string> = K extends Key
  ? Joined<K extends AnyKey ? string : K, Dotted<ValueUnder<T, K>, Above, ".">, Dot>
  : never;

// A record key cannot end a dotted pattern where there is more below it: `users.${string}` would
// also match "users.*.tokne", and leave a secret showing. The array form has no such doubt.
type Joined<K extends Key, Below extends string, Dot extends string> = string extends K
  ? `${Dot}*` | `${Dot}${string}${[Below] extends [never] ? "" : Below}`
  : `${Dot}${K | "*"}${"" | Below}`;

type KeysPattern<T, Above extends unknown[]> = unknown extends T
  ? readonly Key[]
  : T extends Branch<T>
    ? Stops<T, Above> extends true
      ? readonly Key[]
      : T extends readonly unknown[]
        ? Prefixed<"*" | number, KeysPattern<T[number], [...Above, T]>>
        : KeysUnder<T, NamedKey<T>, [...Above, T]>
    : never;

type KeysUnder<T, K, Above extends unknown[]> = K extends Key
  ? Prefixed<K extends AnyKey ? Key : K | "*", KeysPattern<ValueUnder<T, K>, Above>>
  : never;

type Prefixed<K, Below extends readonly unknown[]> = readonly [K] | readonly [K, ...Below];

// `string` would swallow an open object's declared keys in a union, so this stands in for it.
type AnyKey = "\0";
type NamedKey<T> = KeyOf<{ [K in keyof T as string extends K ? AnyKey : K]: unknown }>;
type ValueUnder<T, K> = ValueAt<T, K extends AnyKey ? string : K, never>;

type Stops<T, Above extends unknown[]> = Above["length"] extends 8
  ? true
  : true extends Repeats<T, Above[number]>
    ? true
    : false;

type Repeats<T, Ancestor> = Ancestor extends T ? (T extends Ancestor ? true : never) : never;
