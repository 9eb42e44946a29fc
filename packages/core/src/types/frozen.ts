import type { Branch, IsTuple } from "./branch.ts";

/**
 * `T`, deeply readonly, as `get` returns it. Dates, Maps and other leaves stay as they are.
 *
 * @example
 * type Server = Frozen<{ hosts: string[] }>; // { readonly hosts: readonly string[] }
 */
export type Frozen<T> = unknown extends T
  ? T
  : T extends Branch<T>
    ? T extends readonly unknown[]
      ? IsTuple<T> extends true
        ? { readonly [K in keyof T]: Frozen<T[K]> }
        : // Mapping an array is eager, and would never end on a recursive type such as JSON.
          readonly Frozen<T[number]>[]
      : { readonly [K in keyof T]: Frozen<T[K]> }
    : T;
