import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Branch } from "../data/branch.ts";
import type { Frozen } from "../data/frozen.ts";

/**
 * A Standard Schema, or a nested plain object of them from any mix of libraries.
 *
 * @example
 * const schema = { port: z.number(), db: { url: v.string() } } satisfies Schema;
 */
export type Schema = StandardSchemaV1 | { readonly [key: string]: Schema };

/**
 * What a schema accepts: the type of `set`, before defaults and transforms.
 *
 * @example
 * const schema = z.object({ port: z.string().transform(Number) });
 * type Input = InputOf<typeof schema>; // { port: string }
 */
export type InputOf<S> = S extends StandardSchemaV1
  ? StandardSchemaV1.InferInput<S>
  : Flat<
      { -readonly [K in keyof S as Omissible<S[K]> extends true ? never : K]: InputOf<S[K]> } & {
        -readonly [K in keyof S as Omissible<S[K]> extends true ? K : never]?: InputOf<S[K]>;
      }
    >;

/**
 * What a schema makes of its input: the type of `get`.
 *
 * @example
 * const schema = z.object({ port: z.string().transform(Number) });
 * type Output = OutputOf<typeof schema>; // { port: number }
 */
export type OutputOf<S> = S extends StandardSchemaV1
  ? StandardSchemaV1.InferOutput<S>
  : { -readonly [K in keyof S]: OutputOf<S[K]> };

/**
 * `T` with every key optional at every depth. Arrays and leaves stay whole, since layers replace
 * them rather than merge them.
 *
 * @example
 * const initial: DeepPartial<{ db: { url: string; pool: number } }> = { db: { pool: 4 } };
 */
export type DeepPartial<T> = unknown extends T
  ? T
  : T extends readonly unknown[]
    ? Frozen<T>
    : T extends Branch<T>
      ? { readonly [K in keyof T]?: DeepPartial<T[K]> | undefined }
      : T;

type Omissible<S> = S extends StandardSchemaV1
  ? undefined extends StandardSchemaV1.InferInput<S>
    ? true
    : false
  : false;

// The `& {}` makes hovers show the keys rather than this alias.
type Flat<T> = { [K in keyof T]: T[K] } & {};
