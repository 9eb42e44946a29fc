import type { Adapter, Shape } from "@valiconf/core";
import {
  anything,
  basicShape,
  completeFindings,
  copy,
  intersectionShape,
  listShape,
  literalShape,
  locate,
  marksOf,
  objectShape,
  perObject,
  pipeShape,
  unionShape,
} from "@valiconf/core/adapter";
import { findingsOf } from "./findings.ts";
import { defOf, entriesOf, type Internal, isKnownVersion, typeOf } from "./internals.ts";
import { validatorOf } from "./validator.ts";

/**
 * Looks inside Zod 4, zod/mini and Zod 3 schemas.
 *
 * @example
 * const config = defineConfig(z.object({ port: z.number() }), { adapter: zodAdapter });
 */
export const zodAdapter: Adapter = (schema) =>
  schema["~standard"].vendor === "zod" && isKnownVersion(schema) ? shapeOf(schema) : undefined;

const shapeOf: (schema: Internal) => Shape = /* @__PURE__ */ perObject((schema: Internal) => {
  const inner = describe(schema);
  const { out } = defOf(schema);
  const shape: Shape = {
    ...inner,
    ...marksOf(inner, [metadataOf(schema)], out ? [shapeOf(out)] : []),
    schema,
    transparent: inner.transparent && !hasChecks(schema),
    transforms: inner.transforms || changesValue(schema),
    validate: validatorOf(schema, (input, issues) => {
      for (const issue of issues) {
        if (issue.validation === "regex")
          issue.pattern = regexOf(locate(shape, input, issue.path)[0]);
      }
      return completeFindings(shape, input, findingsOf(issues));
    }),
  };
  return shape;
});

const opaque = (shape: Shape): Shape => ({ ...shape, transparent: false });

function describe(schema: Internal): Shape {
  const def = defOf(schema);
  const type = typeOf(schema);
  const v4 = schema._zod;
  const inner = def.innerType && shapeOf(def.innerType);
  switch (type) {
    case "template_literal":
      return { kind: "string" };
    case "literal":
    case "enum":
      return literalShape([...(v4?.values ?? def.values ?? [def.value])]);
    case "nativeenum":
      // TypeScript also maps each number of an enum back to its name.
      return literalShape(
        Object.values<string>(def.values).filter((value) => typeof def.values[value] !== "number"),
      );
    case "object":
      return objectShape(shapeOf, entriesOf(schema), () => {
        if (def.catchall && typeOf(def.catchall) !== "never") return shapeOf(def.catchall);
        return def.unknownKeys === "passthrough" ? anything : undefined;
      });
    case "record":
      return {
        ...objectShape(shapeOf, undefined, (key) =>
          def.mode === "loose" && !takesKey(def.keyType, key) ? anything : shapeOf(def.valueType),
        ),
        keys: shapeOf(def.keyType).values?.map(String),
        transparent: typeOf(def.keyType) === "string" && !hasChecks(def.keyType),
      };
    case "array":
      return listShape(shapeOf, undefined, () => shapeOf(schema.element ?? def.element));
    case "tuple":
      return listShape(shapeOf, def.items, () => (def.rest ? shapeOf(def.rest) : undefined));
    case "union":
    case "discriminatedunion":
      return opaque(unionShape(def.options.map(shapeOf)));
    case "intersection":
      return intersectionShape([shapeOf(def.left), shapeOf(def.right)]);
    case "optional":
      // Only Zod 4 lets a default show through `optional`.
      return { ...inner, optional: true, default: v4 && inner.default };
    case "nonoptional":
      return { ...inner, optional: !!inner.default };
    case "nullable":
      return { ...inner, nullable: true };
    case "default":
      return {
        ...inner,
        optional: true,
        default: () => (v4 ? def.defaultValue : def.defaultValue()),
        defaultIsOutput: !!v4,
      };
    case "prefault":
      // It may reach a validator as it is, so the keys that hold `undefined` must go.
      return {
        ...inner,
        optional: true,
        default: () => copy(def.defaultValue),
        defaultIsOutput: false,
      };
    case "readonly":
      return inner;
    case "branded":
      return shapeOf(def.type);
    case "lazy":
      return shapeOf(v4?.innerType ?? def.getter());
    case "catch":
      return opaque({ ...inner, optional: true, uncaught: inner });
    case "pipe":
    case "pipeline":
      return pipeShape(shapeOf(def.in), () => shapeOf(def.out));
    case "effects":
      if (def.effect.type !== "preprocess") return opaque(shapeOf(def.schema));
      return pipeShape({ kind: "unknown" }, () => shapeOf(def.schema));
  }
  return basicShape(type);
}

/** Zod tries a key that looks like a number as that number too. */
function takesKey(keyType: Internal, key: string): boolean {
  const forms = /^-?\d+(\.\d+)?$/.test(key) ? [key, Number(key)] : [key];
  const { validate }: Internal = shapeOf(keyType);
  return forms.some((form) => !validate(form).issues);
}

/** Zod 3's issue does not say which pattern failed, so it is known only where there is one. */
function regexOf(shape: Shape | undefined): RegExp | undefined {
  let def: Internal = shape && defOf(shape.schema);
  while (def?.innerType ?? def?.schema) def = defOf(def.innerType ?? def.schema);
  const [only, other] = def?.checks?.filter((check: Internal) => check.regex) ?? [];
  return other ? undefined : only?.regex;
}

function changesValue(schema: Internal): boolean {
  const overwrites = (check: Internal): boolean => check._zod?.def.check === "overwrite";
  // Only a pipe has `out`, and only Zod 3 has `effect`.
  const { out, effect, checks } = defOf(schema);
  return !!(out || effect?.transform || checks?.some(overwrites));
}

function hasChecks(schema: Internal): boolean {
  const def = defOf(schema);
  // A format such as `z.email()` is its own check; zod/mini attaches metadata as checks.
  const judges = (check: Internal): boolean => !/^(describe|meta)$/.test(check._zod?.def.check);
  return !!(
    def.check ||
    def.minLength ||
    def.maxLength ||
    def.exactLength ||
    def.checks?.some(judges)
  );
}

/** zod/mini cannot be asked, but every copy of Zod 4 shares its registry through a global. */
function metadataOf(schema: Internal): Internal {
  if (!schema._zod) return undefined;
  return (globalThis as Internal).__zod_globalRegistry?.get(schema) ?? schema.meta?.();
}
