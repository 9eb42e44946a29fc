import { pick, valueAt } from "../data/containers.ts";
import { isIndex } from "../data/keys.ts";
import { OPAQUE } from "./navigate.ts";
import type { Kind, Shape } from "./shape.ts";

/** The keywords that describe structure. */
export interface JsonSchema {
  $ref?: string;
  type?: string | string[];
  properties?: Record<string, JsonSchema>;
  patternProperties?: Record<string, JsonSchema>;
  additionalProperties?: JsonSchema | boolean;
  required?: string[];
  items?: JsonSchema;
  prefixItems?: JsonSchema[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  enum?: unknown[];
  const?: unknown;
  default?: unknown;
  description?: string;
  secret?: unknown;
  deprecated?: boolean;
}

/** Keywords that may declare keys in places where this file does not look. */
const DECLARES_ELSEWHERE = /^(\$ref|allOf|if|depend|uneval)/;

/** Describes a schema that has no adapter. The shapes cannot validate, so none is transparent. */
export function describeJsonSchema(given: JsonSchema, root: JsonSchema, optional?: boolean): Shape {
  const { $ref, ...own } = given;
  const target = $ref && (valueAt({ "#": root }, $ref.split("/")) as JsonSchema | undefined);
  const node: JsonSchema = target && !own.properties ? { ...target, ...own } : { ...given };
  const describe = (child: unknown, isOptional?: boolean): Shape | undefined =>
    child ? describeJsonSchema(child as JsonSchema, root, isOptional) : undefined;
  const { properties, prefixItems, items } = node;
  const branches = node.anyOf ?? node.oneOf;
  const options = branches?.filter((branch) => branch.type !== "null");
  const types = [node.type ?? []].flat();
  const [first = "unknown", other] = types.length > 1 ? types.filter((t) => t !== "null") : types;
  const type = other ? "unknown" : first;
  const shape: Shape = {
    kind: type === "integer" ? "number" : (type as Kind),
    values: "const" in node ? [node.const] : node.enum,
    schema: target || given,
  };
  if (
    (properties && options) ||
    (type === "object" && Object.keys(node).some((name) => DECLARES_ELSEWHERE.test(name)))
  ) {
    // A mark somewhere in what is not described makes a secret of all of it.
    const text = JSON.stringify(node);
    const reach = text.includes('"$ref"') ? JSON.stringify(root) : text;
    Object.assign(shape, OPAQUE, { secret: reach.includes('"secret":true') });
  } else if (options) {
    const shapes = options.flatMap((option) => describe(option) ?? []);
    Object.assign(shape, shapes.length === 1 ? shapes[0] : { kind: "union", options: shapes });
  } else if (type === "object") {
    shape.kind = properties ? "object" : "record";
    shape.keys = properties && Object.keys(properties);
    const rest = node.patternProperties ? {} : node.additionalProperties || !properties;
    shape.child = (key) =>
      describe(pick(properties, key), !node.required?.includes(key)) ?? describe(rest, true);
  } else if (type === "array") {
    if (prefixItems) Object.assign(shape, { kind: "tuple", keys: Object.keys(prefixItems) });
    shape.child = (key) =>
      isIndex(key) ? describe(pick(prefixItems, key) ?? items ?? !prefixItems) : undefined;
  }
  if ("default" in node) shape.default = () => node.default;
  shape.optional = optional || !!shape.default;
  shape.nullable = types.includes("null") || options?.length !== branches?.length;
  shape.secret ||= node.secret === true;
  shape.notSecret ||= node.secret === false;
  shape.deprecated ||= node.deprecated;
  shape.description = node.description ?? shape.description;
  return shape;
}
