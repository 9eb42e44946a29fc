import type { StandardSchemaV1 } from "@standard-schema/spec";
import { ConfigError, type Finding } from "@valiconf/core";
import {
  describeJsonSchema,
  type Expectation,
  expectBound,
  expectCustom,
  expectOneOf,
  expectPattern,
  expectType,
  isContainer,
  isIndex,
  isPlain,
  type JsonSchema,
  type Keys,
  kindOf,
  parsePath,
  pick,
  unitOf,
} from "@valiconf/core/adapter";
import { standardSchema } from "./standard.ts";

/** What one path must satisfy. Only `required` applies to a value that is absent. */
export interface PathRule {
  /** `"server.port"`, or a list of keys. */
  path: string | Keys;
  required?: boolean;
  type?: "string" | "number" | "integer" | "boolean" | "array" | "object";
  /** Bounds a number, or the length of a string or an array. */
  min?: number;
  max?: number;
  pattern?: RegExp | string;
  enum?: readonly unknown[];
  /** Returns `false` or a message to refuse the value. */
  // biome-ignore lint/suspicious/noExplicitAny: the caller's function names the type it expects
  validator?: (value: any) => boolean | string | undefined;
  /** Replaces the message of any failure of this rule. */
  message?: string;
}

/**
 * A list of rules, wherever a schema is taken. Keys that no rule names are kept as they are.
 *
 * @example
 * fromRules<{ port: number }>([{ path: "port", required: true, type: "number", max: 65535 }]);
 */
export function fromRules<T = Record<string, unknown>>(
  rules: readonly PathRule[],
): StandardSchemaV1<T> {
  const parsed = rules.map((rule) => ({ ...rule, keys: parsePath(rule.path) }));
  const description: JsonSchema = {};
  for (const rule of parsed) describe(description, rule.keys, rule);
  const shape = describeJsonSchema(description, description);
  return standardSchema(description, shape, (value) => {
    if (!isPlain(value)) return { issues: [{ keys: [], ...expectType("object") }] };
    const issues = parsed.flatMap((rule) => findings(rule, rule.keys, value));
    return issues.length ? { issues } : { value };
  });
}

function findings(rule: PathRule, keys: Keys, config: unknown): Finding[] {
  let value = config;
  for (const [depth, key] of keys.entries()) {
    if (value !== undefined && !isContainer(value)) {
      return [{ keys: keys.slice(0, depth), ...expectType(isIndex(key) ? "array" : "object") }];
    }
    value = pick(value, key);
  }
  const failure =
    value === undefined ? rule.required && expectType(rule.type ?? "a value") : broken(rule, value);
  return failure ? [{ keys, message: rule.message, ...failure }] : [];
}

function broken(rule: PathRule, value: unknown): (Expectation & { message?: string }) | undefined {
  const { type, min, max, pattern, validator } = rule;
  const basic = type === "integer" ? "number" : type;
  if (basic && kindOf(value) !== basic) return expectType(basic);
  if (type === "integer" && !Number.isInteger(value)) return expectType(type);
  const hasLength = typeof value === "string" || Array.isArray(value);
  const [size, unit] = hasLength ? [value.length, unitOf(value)] : [Number(value)];
  if (min !== undefined && !(size >= min)) return expectBound("min", min, "inclusive", unit);
  if (max !== undefined && !(size <= max)) return expectBound("max", max, "inclusive", unit);
  // `search` ignores the `lastIndex` that a global pattern would carry from call to call.
  if (pattern && (typeof value !== "string" || value.search(pattern) < 0))
    return expectPattern(new RegExp(pattern));
  if (rule.enum && !rule.enum.includes(value)) return expectOneOf(rule.enum);
  const verdict: unknown = validator?.(value);
  if (verdict instanceof Promise) {
    verdict.catch(() => {});
    throw new ConfigError("invalid_schema", "A rule's validator must be synchronous");
  }
  if (typeof verdict === "string") return { ...expectCustom, message: rule.message ?? verdict };
  return verdict === false ? expectCustom : undefined;
}

/** The rules as JSON Schema, which tells variables, flags and generated files about the keys. */
function describe(node: JsonSchema, [key, ...rest]: readonly string[], rule: PathRule): void {
  if (key === undefined) {
    const { type = node.type, min, max, pattern } = rule;
    const unit = type === "string" ? "Length" : type === "array" ? "Items" : "imum";
    const source = pattern && new RegExp(pattern);
    const keywords = {
      type,
      enum: rule.enum,
      [`min${unit}`]: min,
      [`max${unit}`]: max,
      pattern: source && !source.flags ? source.source : undefined,
    };
    Object.assign(
      node,
      Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined)),
    );
    return;
  }
  if (isIndex(key)) return;
  const child = (pick(node.properties, key) ?? {}) as JsonSchema;
  Object.assign(node, {
    type: "object",
    additionalProperties: true,
    properties: { ...node.properties, [key]: child },
  });
  if (rule.required && !node.required?.includes(key))
    node.required = [...(node.required ?? []), key];
  describe(child, rest, rule);
}
