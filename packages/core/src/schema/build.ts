import { isIndex } from "../data/keys.ts";
import { defaultInput } from "./defaults.ts";
import { basicKind, kindOf } from "./kinds.ts";
import { unwrapped } from "./navigate.ts";
import type { Kind, Shape } from "./shape.ts";

// The shapes that every adapter makes.

/** A position that takes any value, such as an undeclared key of an open object. */
export const anything: Shape = {
  kind: "unknown",
  optional: true,
  validate: (value) => ({ value }),
};

type Marks = Pick<Shape, "secret" | "notSecret" | "deprecated">;

/** The marks in a schema's own `metadata`, in what it wraps, and in the later `steps` of its pipe. */
export function marksOf(
  inner: Shape,
  metadata: (Marks | undefined)[],
  steps: Shape[],
): Marks & Pick<Shape, "wraps"> {
  const all = [inner, ...metadata, ...steps];
  return {
    secret: all.some((marks) => marks?.secret === true),
    notSecret: inner.notSecret || metadata.some((marks) => marks?.secret === false),
    deprecated: inner.deprecated || all.some((marks) => marks?.deprecated === true),
    wraps: inner,
  };
}

/** An object with declared `entries`, a record with only `rest`, or an open object with both. */
export function objectShape<Schema>(
  shapeOf: (schema: Schema) => Shape,
  entries: Record<string, Schema> | undefined,
  rest?: (key: string) => Shape | undefined,
): Shape {
  return {
    kind: entries ? "object" : "record",
    transparent: true,
    keys: entries && Object.keys(entries),
    child(key) {
      if (key === "__proto__") return undefined;
      return entries && Object.hasOwn(entries, key) ? shapeOf(entries[key] as Schema) : rest?.(key);
    },
  };
}

/** A tuple with declared `items`, an array with only `rest`, or an open tuple with both. */
export function listShape<Schema>(
  shapeOf: (schema: Schema) => Shape,
  items: readonly Schema[] | undefined,
  rest?: () => Shape | undefined,
): Shape {
  return {
    kind: items ? "tuple" : "array",
    transparent: true,
    keys: items && Object.keys(items),
    child(key) {
      if (!isIndex(key)) return undefined;
      const item = items?.[Number(key)];
      return item ? shapeOf(item) : rest?.();
    },
  };
}

/** An enum or a literal. `null` and `undefined` become flags. */
export function literalShape(allowed: readonly unknown[]): Shape {
  const values = allowed.filter((value) => value != null);
  const nullable = allowed.includes(null);
  const [kind = nullable ? "null" : "unknown", other] = new Set(values.map(kindOf));
  const anyBoolean = !other && values.includes(true) && values.includes(false);
  return {
    kind: other ? "unknown" : kind,
    values: anyBoolean ? undefined : values,
    nullable,
    optional: allowed.includes(undefined),
  };
}

/** The types with no parts, by the names that libraries share. Any other is `unknown`. */
export function basicShape(type: string): Shape {
  if (type === "null") return literalShape([null]);
  if (type === "undefined" || type === "void") return literalShape([undefined]);
  return { kind: /^(string|number|bigint|boolean|date)$/.test(type) ? (type as Kind) : "unknown" };
}

/** Folds `T | null`, `T | undefined` and literals of one type into the simpler shape they mean. */
export function unionShape(all: readonly Shape[]): Shape {
  const options = all.filter((option) => option.values?.length !== 0);
  const [first, second] = options;
  const literals = options.every((option) => option.values && option.kind === first?.kind);
  const nullable = all.some((option) => option.nullable);
  const optional = all.some((option) => option.optional);
  let shape: Shape = { kind: "union", options };
  if (first && !second) shape = first;
  else if (literals) shape = literalShape(options.flatMap((option) => option.values));
  // The first branch that takes an absent value is the one that answers for it.
  const { default: fallback, defaultIsOutput } = all.find((option) => option.optional) ?? {};
  const secret = all.some((option) => option.secret);
  return { ...shape, secret, nullable, optional, default: fallback, defaultIsOutput };
}

/** A pipe takes what its `first` schema takes. Where that leaves it open, the `next` one says more. */
export function pipeShape(first: Shape, next: () => Shape): Shape {
  const shape: Shape = { ...first, transparent: false };
  if (first.default && first.defaultIsOutput) {
    // The default is the output of `first` alone, so that is where its input must be looked for.
    shape.default = () => defaultInput(first);
    shape.defaultIsOutput = false;
  }
  // A record is not asked, as it would run the user's schema for keys on this one.
  const takesAnyKey = first.kind === "record" || !!first.child?.("\0");
  if (first.inner || !(takesAnyKey || saysNothing(first))) {
    return { ...shape, later: [...(first.later ?? []), next] };
  }
  const inner = next();
  return saysNothing(inner) ? shape : { ...shape, inner, uncaught: undefined };
}

const saysNothing = ({ kind, values, inner }: Shape): boolean =>
  kind === "unknown" && !values && !inner;

/** What sides of different kinds have in common. A union's branches each take the other sides. */
function commonShape(all: readonly Shape[]): Shape | undefined {
  const sides = all.map(unwrapped).filter((side) => !saysNothing(side));
  const union = sides.find((side) => side.options);
  if (!union?.options) {
    return sides[1] && sides.every(isObjectShape) ? intersectionShape(sides) : sides[0];
  }
  const others = sides.filter((side) => side !== union);
  return unionShape(union.options.map((option) => commonShape([option, ...others]) ?? option));
}

const isObjectShape = ({ kind }: Shape): boolean => basicKind(kind) === "object";

/** Objects pool their keys. Anything else is described only as far as the sides agree. */
export function intersectionShape(sides: readonly Shape[]): Shape {
  const [first = anything] = sides;
  const secret = sides.some((side) => side.secret);
  if (!sides.every(isObjectShape)) {
    const agree =
      !first.child &&
      !first.options &&
      !first.inner &&
      sides.every(({ kind }) => kind === first.kind);
    return agree
      ? { ...first, secret, optional: sides.every((side) => side.optional) }
      : { kind: "unknown", secret, inner: commonShape(sides) };
  }
  return {
    kind: "object",
    secret,
    transforms: sides.some((side) => side.transforms),
    keys: [...new Set(sides.flatMap((side) => side.keys ?? []))],
    child(key) {
      const found = sides.flatMap((side) => side.child?.(key) ?? []);
      const strict = found.filter((shape) => shape !== anything);
      return strict[1] ? intersectionShape(strict) : (strict[0] ?? found[0]);
    },
  };
}
