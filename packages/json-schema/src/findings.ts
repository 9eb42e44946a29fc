import type { Finding } from "@valiconf/core";
import {
  type Expectation,
  expectBound,
  expectDeclaredKey,
  expectFormat,
  expectMultiple,
  expectOneOf,
  expectPattern,
  expectType,
  withIndexes,
} from "@valiconf/core/adapter";
import type { ErrorObject } from "ajv";
import { unescapeKey } from "./compile.ts";

/** Translates Ajv's errors, which must have been made with `verbose`. */
export function findingsOf(errors: readonly ErrorObject[], input: unknown): Finding[] {
  const unions = errors.filter(({ keyword }) => keyword === "anyOf" || keyword === "oneOf");
  const within = (union: ErrorObject, error: ErrorObject): boolean =>
    error.schemaPath.startsWith(`${union.schemaPath}/`) &&
    `${error.instancePath}/`.startsWith(`${union.instancePath}/`);
  return errors.flatMap((error): Finding[] => {
    // A union is reported once, and not once for each branch. `if` only repeats its branch's errors.
    if (error.keyword === "if" || unions.some((union) => within(union, error))) return [];
    const path = error.instancePath.split("/").slice(1).map(unescapeKey);
    const { missingProperty, additionalProperty, unevaluatedProperty } = error.params;
    const key: string | undefined = missingProperty ?? additionalProperty ?? unevaluatedProperty;
    const keys = withIndexes(key === undefined ? path : [...path, key], input);
    const own = missingProperty
      ? error.parentSchema?.properties?.[missingProperty]
      : error.parentSchema;
    const message = typeof own?.errorMessage === "string" ? own.errorMessage : undefined;
    const branches = unions.includes(error)
      ? errors.filter((other) => within(error, other))
      : undefined;
    return [
      { keys, message, ...(branches ? ofUnion(error, branches) : expectationOf(error, own)) },
    ];
  });
}

function ofUnion(union: ErrorObject, branches: ErrorObject[]): Expectation {
  const own = branches.filter(({ instancePath }) => instancePath === union.instancePath);
  const constants = own.filter(({ keyword }) => keyword === "const");
  if (constants.length === (union.schema as unknown[]).length) {
    return expectOneOf(constants.map(({ params }) => params.allowedValue));
  }
  return own.length && branches.every(({ keyword }) => keyword === "type")
    ? expectType([...new Set(own.map(({ params }) => params.type))].join(" or "))
    : {
        rule: "custom",
        expected: `a value that fits ${union.keyword === "oneOf" ? "exactly " : ""}one of the allowed forms`,
      };
}

const UNITS: Record<string, string> = { Length: "character", Items: "item", Properties: "key" };

function expectationOf(
  { keyword, params, message, data }: ErrorObject,
  own: { type?: unknown } | undefined,
): Expectation {
  const [, bound, unit = ""] =
    /^(?:exclusiveM|m)(in|ax)(?:imum|(Length|Items|Properties))$/.exec(keyword) ?? [];
  if (bound) {
    return expectBound(
      bound === "in" ? "min" : "max",
      params.limit,
      // In draft 4, `minimum` itself may be exclusive.
      /^[<>]$/.test(params.comparison) ? "exclusive" : "inclusive",
      UNITS[unit],
    );
  }
  switch (keyword) {
    case "type":
      // The schema libraries call text given for an integer a wrong number, and 1.5 a wrong integer.
      return expectType(
        params.type === "integer" && typeof data !== "number"
          ? "number"
          : [params.type].flat().join(" or "),
      );
    case "required":
      return expectType([own?.type ?? "a value"].flat().join(" or "));
    case "additionalProperties":
    case "unevaluatedProperties":
      return expectDeclaredKey;
    case "enum":
      return expectOneOf(params.allowedValues);
    case "const":
      return expectOneOf([params.allowedValue]);
    case "pattern":
      return expectPattern(`/${params.pattern}/`);
    case "format":
      return expectFormat(params.format);
    case "multipleOf":
      return expectMultiple(params.multipleOf);
  }
  // Ajv's own text names the keyword's terms and never the value.
  return { rule: "custom", expected: `a value that ${message}` };
}
