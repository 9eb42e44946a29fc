import type { Branch, Key } from "../data/branch.ts";
import type { KeysOf, Nearest, Respelled, WrongKey } from "./path-types.ts";

/** A path, dotted or as an array of keys, in which `*` matches any one key. */
export type PathPattern = string | readonly Key[];

/**
 * `Pattern` if it can match something in `T`, and else the paths nearest to it. It is followed key
 * by key, as listing every path would cost as much as the type is large. One that is known only at
 * run time passes.
 */
export type CheckedPattern<Pattern, T> = Pattern extends unknown
  ? Match<T, KeysOf<Pattern>, []> extends infer Result extends WrongKey<unknown, unknown>
    ? Nearest<Result, Pattern extends string ? true : false>
    : Pattern
  : never;

/** A pattern as an argument. The brackets keep an array of keys literal while it is inferred. */
export type GivenPattern<Pattern, T> = [Pattern] extends [CheckedPattern<Pattern, T>]
  ? Pattern
  : NoInfer<CheckedPattern<Pattern, T>>;

type Match<T, Keys, Passed extends Key[]> = Keys extends readonly [
  infer K extends Key,
  ...infer Rest,
]
  ? unknown extends T
    ? true
    : [Under<T, K>] extends [never]
      ? WrongKey<Passed, KeysIn<T>>
      : Match<Under<T, K>, Rest, [...Passed, K]>
  : true;

type Under<T, K extends Key> =
  T extends Branch<T>
    ? T extends readonly unknown[]
      ? IsAny<K> extends true
        ? T[number]
        : K extends number | `${number}`
          ? T[number]
          : never
      : T[IsAny<K> extends true ? keyof T : (K | Respelled<K>) & keyof T]
    : never;

type IsAny<K> = K extends "*" ? true : string extends K ? true : false;

// A record takes any key, so a wrong one cannot be among its own.
type KeysIn<T> = T extends Branch<T> ? (T extends readonly unknown[] ? "*" : keyof T & Key) : never;
