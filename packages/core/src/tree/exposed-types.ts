import type { Key } from "../data/branch.ts";
import type { OutputAt } from "./node-types.ts";
import type { KeysOf } from "./path-types.ts";

/** What `expose` picks from `T`. Only the given paths are followed, so the rest costs nothing. */
export type Exposed<T, Path> = Selected<T, KeysOf<Path>>;

// `Keys` is a union with one tuple for each path. One that ends here takes the whole value.
type Selected<T, Keys> = [Keys] extends [readonly [] | readonly [Key, ...Key[]]]
  ? [Extract<Keys, readonly []>] extends [never]
    ? { readonly [K in FirstKey<Keys>]: Selected<Child<T, K>, KeysAfter<Keys, K>> }
    : T
  : unknown;

type FirstKey<Keys> = Keys extends readonly [infer K extends Key, ...Key[]] ? K : never;

type KeysAfter<Keys, K> = Keys extends readonly [K, ...infer Rest] ? Rest : never;

type Child<T, K> = unknown extends T ? unknown : OutputAt<T, K>;
