import type { Adapter, Shape, Verdict } from "@valiconf/core";
import {
  anything,
  basicShape,
  completeFindings,
  intersectionShape,
  listShape,
  literalShape,
  marksOf,
  OPAQUE,
  objectShape,
  perObject,
  pipeShape,
  unionShape,
  whenReady,
} from "@valiconf/core/adapter";
import { CONFIG, findingsOf } from "./findings.ts";
import type { Internal } from "./internals.ts";

/**
 * Looks inside Valibot schemas.
 *
 * @example
 * const config = defineConfig(v.object({ port: v.number() }), { adapter: valibotAdapter });
 */
export const valibotAdapter: Adapter = (schema) =>
  schema["~standard"].vendor === "valibot" && isKnownVersion(schema) ? shapeOf(schema) : undefined;

/** Valibot tells no version, so it is known by what every schema of Valibot 1 has. */
const isKnownVersion = (schema: Internal): boolean => schema.kind === "schema" && !!schema["~run"];

const shapeOf: (schema: Internal) => Shape = /* @__PURE__ */ perObject((schema: Internal) => {
  const actions = actionsOf(schema);
  // A pipe carries the fields of its first schema, so its description starts from that one.
  const steps = actions.filter(({ kind }) => kind === "schema").map(shapeOf);
  const inner = steps.reduce((first, next) => pipeShape(first, () => next), describe(schema));
  const metadata = actions.map((action) => action.metadata);
  const catches = "fallback" in schema;
  // It is the parent object that applies this default.
  const absent = schema.type === "exact_optional" ? inner.default : undefined;
  const verdict = ({ value, issues }: Internal, input: unknown): Verdict =>
    issues ? completeFindings(shape, input, findingsOf(issues, shape, input)) : { value };
  const shape: Shape = {
    ...inner,
    ...marksOf(inner, metadata, steps),
    schema,
    optional: inner.optional || catches,
    transparent: inner.transparent && !catches && actions.every(isInert),
    transforms: inner.transforms || actions.some(changesValue),
    validate: (input) => run(schema, input),
  };
  if (catches) shape.uncaught = { ...shape, validate: runUncaught };
  return shape;

  function run(
    from: Internal,
    input: unknown,
    refusals: Internal[] = [],
  ): Verdict | Promise<Verdict> {
    const result = from["~run"]({ value: input === undefined ? absent?.() : input }, CONFIG);
    return whenReady(result, (settled: Internal) => verdict(refusals[0] ?? settled, input));
  }

  /** A fallback that is a function is shown what was refused. */
  function runUncaught(input: unknown): Verdict | Promise<Verdict> {
    const refusals: Internal[] = [];
    return run(
      { ...catcherOf(schema), fallback: (refused: Internal) => refusals.push(refused) },
      input,
      refusals,
    );
  }
});

/** A pipe carries the fallback of its first schema, but it is that schema which applies it. */
const catcherOf = (schema: Internal): Internal =>
  schema.pipe && "fallback" in schema.pipe[0] ? catcherOf(schema.pipe[0]) : schema;

const actionsOf = ({ pipe }: Internal): Internal[] =>
  pipe ? [...actionsOf(pipe[0]), ...pipe.slice(1)] : [];

const isInert = ({ kind, type }: Internal): boolean =>
  kind === "metadata" || /^(brand|flavor|readonly)$/.test(type);

const changesValue = (action: Internal): boolean =>
  action.kind !== "validation" && !isInert(action);

/** Valibot silently skips these keys wherever they are not declared. */
const unlessSkipped =
  (rest: () => Shape) =>
  (key: string): Shape | undefined =>
    key === "constructor" || key === "prototype" ? undefined : rest();

function describe(schema: Internal): Shape {
  const { type, entries, items, options } = schema;
  const inner = schema.wrapped && shapeOf(schema.wrapped);
  const rest = (): Shape => (schema.rest ? shapeOf(schema.rest) : anything);
  switch (type) {
    case "literal":
      return literalShape([schema.literal]);
    case "picklist":
    case "enum":
      return literalShape(options);
    case "object":
    case "strict_object":
      return objectShape(shapeOf, entries);
    case "loose_object":
    case "object_with_rest":
      return objectShape(shapeOf, entries, unlessSkipped(rest));
    case "record": {
      const { key, value } = schema;
      return {
        ...objectShape(
          shapeOf,
          undefined,
          unlessSkipped(() => shapeOf(value)),
        ),
        keys: shapeOf(key).values?.map(String),
        transparent: key.type === "string" && actionsOf(key).every(isInert),
      };
    }
    case "array":
      return listShape(shapeOf, undefined, () => shapeOf(schema.item));
    case "tuple":
    case "strict_tuple":
      return listShape(shapeOf, items);
    case "loose_tuple":
    case "tuple_with_rest":
      return listShape(shapeOf, items, rest);
    case "union":
    case "variant":
      return { ...unionShape(options.map(shapeOf)), transparent: false };
    case "intersect":
      return intersectionShape(options.map(shapeOf));
    case "optional":
    case "exact_optional":
    case "undefinedable":
    case "nullish": {
      const given = schema.default;
      return {
        ...inner,
        optional: true,
        nullable: inner.nullable || type === "nullish",
        default: given === undefined || typeof given === "function" ? given : () => given,
      };
    }
    case "nullable":
      return { ...inner, nullable: true };
    case "non_optional":
      return { ...inner, optional: false, default: undefined };
    case "non_nullable":
      return { ...inner, nullable: false };
    case "non_nullish":
      return { ...inner, optional: false, nullable: false, default: undefined };
    case "lazy":
      // A getter that reads the input may choose another schema after any write.
      if (!schema.async && ignoresInput(schema.getter)) return shapeOf(schema.getter());
      // One sample does not describe the others, so only the validator knows their keys.
      return { ...OPAQUE, inner: sampleOf(schema.getter) };
  }
  return basicShape(type);
}

/** `length` does not count a default or a rest parameter, so the function's text must tell. */
function ignoresInput(getter: Internal): boolean {
  const text = String(getter);
  return /^[^(=]*\(\s*\)/.test(text) && !/\barguments\b|\[native code\]/.test(text);
}

/** The schema that a getter picks for an empty object, if it picks one at once. */
function sampleOf(getter: Internal): Shape | undefined {
  try {
    const picked = getter({});
    if (!(picked instanceof Promise)) return shapeOf(picked);
    picked.catch(() => {});
  } catch {
    // The getter needs real input, so nothing is known of its schemas.
  }
  return undefined;
}
