import { pick, valueAt } from "../data/containers.ts";
import { isIndex } from "../data/keys.ts";
import type { Kind, Shape } from "./shape.ts";

/** The keywords that describe structure. */
export interface JsonSchema {
  $ref?: string;
  type?: string | string[];
  properties?: Record<string, JsonSchema>;
  patternProperties?: Record<string, JsonSchema>;
  additionalProperties?: JsonSchema | boolean;
  required?: string[];
  items?: JsonSchema | JsonSchema[];
  additionalItems?: JsonSchema;
  prefixItems?: JsonSchema[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  allOf?: JsonSchema[];
  enum?: unknown[];
  const?: unknown;
  default?: unknown;
  description?: string;
}

/** Describes a schema that has no adapter. The shapes cannot validate, so none is transparent. */
export function describeJsonSchema(given: JsonSchema, root: JsonSchema, optional?: boolean): Shape {
  const pointer = given.$ref?.split("/").slice(1);
  const node: JsonSchema = { ...(pointer && (valueAt(root, pointer) as JsonSchema)), ...given };
  const describe = (child: unknown, isOptional?: boolean): Shape | undefined =>
    child ? describeJsonSchema(child as JsonSchema, root, isOptional) : undefined;
  const { properties } = node;
  // Before draft 2020-12, a tuple's items were a list under `items`.
  const [prefixItems, items] = Array.isArray(node.items)
    ? [node.items, node.additionalItems]
    : [node.prefixItems, node.items];
  const branches = node.anyOf ?? node.oneOf;
  const options = branches?.filter((branch) => branch.type !== "null");
  const types = [node.type ?? []].flat();
  const [type = "unknown", ...others] =
    types.length > 1 ? types.filter((t) => t !== "null") : types;
  const shape: Shape = {
    kind: others.length ? "unknown" : type === "integer" ? "number" : (type as Kind),
    values: "const" in node ? [node.const] : node.enum,
    schema: pointer ? valueAt(root, pointer) : given,
  };
  if (node.allOf?.some((part) => part.properties ?? part.$ref) || (options && properties)) {
    // Keys are declared in several places, so none can be called undeclared.
    shape.kind = "unknown";
  } else if (options) {
    const shapes = options.flatMap((option) => describe(option) ?? []);
    Object.assign(shape, shapes.length === 1 ? shapes[0] : { kind: "union", options: shapes });
  } else if (shape.kind === "object") {
    shape.kind = properties ? "object" : "record";
    shape.keys = properties && Object.keys(properties);
    const rest = node.additionalProperties || (node.patternProperties && {}) || !properties;
    shape.child = (key) =>
      describe(pick(properties, key), !node.required?.includes(key)) ?? describe(rest, true);
  } else if (shape.kind === "array") {
    if (prefixItems) Object.assign(shape, { kind: "tuple", keys: Object.keys(prefixItems) });
    shape.child = (key) =>
      isIndex(key) ? describe(pick(prefixItems, key) ?? items ?? !prefixItems) : undefined;
  }
  if ("default" in node) shape.default = () => node.default;
  shape.optional = optional || !!shape.default;
  shape.nullable = types.includes("null") || options?.length !== branches?.length;
  shape.description = node.description ?? shape.description;
  return shape;
}
