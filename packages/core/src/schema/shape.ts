import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Rule } from "../errors/issue.ts";

/**
 * Teaches the store to look inside one library's schemas. Returns `undefined` for a schema that it
 * does not know.
 *
 * @example
 * const config = defineConfig(schema, { adapter: (schema) => myShapeOf(schema) });
 */
export type Adapter = (schema: StandardSchemaV1) => Shape | undefined;

/** One position in a schema. Everything here describes its input, not its output. */
export interface Shape {
  kind: Kind;
  /** Runs the schema at this position. May throw. Returns a promise only when it must wait. */
  validate?: (input: unknown) => Verdict | Promise<Verdict>;
  /**
   * True when, given an object or array as input, the output is exactly the children's outputs and
   * nothing else is checked. A write below then skips this schema. When in doubt, leave it out.
   */
  transparent?: boolean;
  /** The declared keys of an object, or the indexes of a tuple. */
  keys?: readonly string[];
  /** The shape under a key, or `undefined` when the key is not declared. */
  child?: (key: string) => Shape | undefined;
  /** The branches of a union. */
  options?: readonly Shape[];
  /** The schema after a step that may change the value, as in `z.preprocess`. It gives the keys and types. */
  inner?: Shape;
  /** The same schema without its fallback for refused input, as in `.catch()`. */
  uncaught?: Shape;
  /** The only values allowed, for an enum or a literal. */
  values?: readonly unknown[];
  /** True when the value may be left out: it is optional or has a default. */
  optional?: boolean;
  nullable?: boolean;
  default?: () => unknown;
  /** True when the library returns the default without running it through the schema. */
  defaultIsOutput?: boolean;
  /**
   * True when a step here may change the value. What it makes from a secret is then masked, and an
   * output default is not taken for input unseen.
   */
  transforms?: boolean;
  /** True when the schema's metadata says `{ secret: true }`. */
  secret?: boolean;
  /** True when it says `{ secret: false }`, so that a name such as `pageToken` makes no secret. */
  notSecret?: boolean;
  /** The schemas that the value goes on to in a pipe, which may declare secrets of their own. */
  later?: readonly (() => Shape)[];
  /** True when it says `{ deprecated: true }`. */
  deprecated?: boolean;
  description?: string;
  /** What this schema takes its description from if it has none, as `.optional()` does. */
  wraps?: Shape;
  /** The library's own schema object, which gives a recursive shape its identity. */
  schema?: unknown;
}

/** `unknown` takes any key below it and leaves the rest to `validate`. */
export type Kind =
  | "object"
  | "record"
  | "array"
  | "tuple"
  | "union"
  | "string"
  | "number"
  | "bigint"
  | "boolean"
  | "date"
  | "null"
  | "unknown";

export type Verdict = { value: unknown; issues?: undefined } | { issues: readonly Finding[] };

/** One problem as an adapter reports it. The store adds the value and its origin. */
export interface Finding {
  /** Relative to the shape that was run. For an undeclared key, it ends with that key. */
  keys: readonly PropertyKey[];
  rule: Rule;
  /** Completes "expected …". Never quotes the input, which may be a secret. */
  expected: string;
  /** Only a message that the schema's author wrote. */
  message?: string;
}
