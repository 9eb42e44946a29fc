import type { Shape } from "@valiconf/core";
import { childShape, isSecret, type Secrets, secretsAt } from "@valiconf/core/loader";
import { isDeprecated } from "@valiconf/load";
import { ANY_KEY, documented, stableDefault, unlessSecret } from "./documented.ts";
import { type Limits, limitsOf } from "./limits.ts";

/** As much of JSON Schema as is ever said of a setting. `{}` takes anything. */
export interface InputSchema extends Omit<Limits, "integer" | "format"> {
  title?: string;
  description?: string;
  type?: "string" | "number" | "integer" | "boolean" | "null" | "array" | "object";
  enum?: readonly unknown[];
  anyOf?: InputSchema[];
  default?: unknown;
  /** A secret. */
  writeOnly?: true;
  deprecated?: true;
  /** `date` is text such as 2030-05-01. `date-time` stands for a `Date`, and `bigint` for a BigInt. */
  format?: string;
  items?: InputSchema;
  prefixItems?: InputSchema[];
  properties?: Record<string, InputSchema>;
  required?: string[];
  additionalProperties?: InputSchema | false;
}

export function inputSchema(given: Shape, secrets: Secrets, above: unknown[] = []): InputSchema {
  const shape = documented(given);
  const repeats = above.includes(shape.schema ?? shape) || above.length > 12;
  const own = repeats ? {} : keywords(shape, secrets, [...above, shape.schema ?? shape]);
  const isNullable = shape.nullable && shape.kind !== "null";
  return withoutUndefined({
    title: shape.title,
    description: shape.description,
    ...(isNullable ? { anyOf: [...(own.anyOf ?? [own]), { type: "null" }] } : own),
    default: unlessSecret(secrets, stableDefault(shape)),
    writeOnly: isSecret(secrets) || undefined,
    deprecated: isDeprecated(given) || undefined,
  });
}

function keywords(shape: Shape, secrets: Secrets, above: unknown[]): InputSchema {
  const { kind, values, options = [], keys = [] } = shape;
  const under = (key: string): InputSchema => {
    const child = childShape(shape, key);
    return child ? inputSchema(child, secretsAt(secrets, [key]), above) : {};
  };
  if (values?.length) return { enum: values };
  const { integer, ...limits } = limitsOf(shape);
  switch (kind) {
    case "union": {
      const anyOf = options.map((option) => inputSchema(option, secrets, above));
      const isChoice = anyOf.every((option) => option.enum);
      return isChoice ? { enum: anyOf.flatMap((option) => option.enum) } : { anyOf };
    }
    case "object":
    case "record":
      return {
        type: "object",
        properties: Object.fromEntries(keys.map((key) => [key, under(key)])),
        required: keys.filter((key) => !childShape(shape, key)?.optional),
        additionalProperties: childShape(shape, ANY_KEY) ? under(ANY_KEY) : false,
      };
    case "array":
      return { type: "array", items: under("0"), ...limits };
    case "tuple":
      return { type: "array", prefixItems: keys.map(under) };
    case "date":
      return { type: "string", format: "date-time" };
    case "bigint":
      return { type: "string", format: "bigint" };
    case "unknown":
      return {};
    default:
      return { type: integer ? "integer" : kind, ...limits };
  }
}

export function withoutUndefined<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}
