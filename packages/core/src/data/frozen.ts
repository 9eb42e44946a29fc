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
        ? FrozenTuple<T, []>
        : // Mapping an array is eager, and would never end on a recursive type such as JSON.
          readonly Frozen<T[number]>[]
      : { readonly [K in keyof T]: Frozen<T[K]> }
    : T;

// A tuple can only be mapped, so one that holds itself has to be cut off by depth.
type FrozenTuple<T, Depth extends 0[]> = {
  readonly [K in keyof T]: FrozenItem<T[K], [...Depth, 0]>;
};

type FrozenItem<T, Depth extends 0[]> = T extends readonly unknown[]
  ? IsTuple<T> extends true
    ? Depth["length"] extends 4
      ? Readonly<T>
      : FrozenTuple<T, Depth>
    : Frozen<T>
  : Frozen<T>;

/** A `Frozen` type as it was before. */
export type Thawed<T> = unknown extends T
  ? T
  : T extends Branch<T>
    ? T extends readonly unknown[]
      ? IsTuple<T> extends true
        ? { -readonly [K in keyof T]: Thawed<T[K]> }
        : Thawed<T[number]>[]
      : { -readonly [K in keyof T]: Thawed<T[K]> }
    : T;
