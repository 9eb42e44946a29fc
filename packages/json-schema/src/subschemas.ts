import { isPlain, pick } from "@valiconf/core/adapter";

/** `true` takes every value, and `false` none. */
export type Subschema = Keywords | boolean;

/** The keywords that say where values, keys and defaults are. Ajv reads all the others. */
export interface Keywords {
  $schema?: string;
  $async?: boolean;
  $ref?: string;
  $dynamicRef?: string;
  $recursiveRef?: string;
  type?: string | string[];
  nullable?: boolean;
  enum?: unknown[];
  const?: unknown;
  default?: unknown;
  description?: string;
  secret?: unknown;
  deprecated?: unknown;
  properties?: Record<string, Subschema>;
  patternProperties?: Record<string, Subschema>;
  additionalProperties?: Subschema;
  unevaluatedProperties?: Subschema;
  propertyNames?: Subschema;
  required?: string[];
  dependencies?: Record<string, Subschema | string[]>;
  dependentSchemas?: Record<string, Subschema>;
  dependentRequired?: Record<string, string[]>;
  items?: Subschema | Subschema[];
  prefixItems?: Subschema[];
  additionalItems?: Subschema;
  allOf?: Subschema[];
  anyOf?: Subschema[];
  oneOf?: Subschema[];
  if?: Subschema;
  then?: Subschema;
  else?: Subschema;
}

const HOLDS_DATA = /^(default|const|enum|examples?)$/;
const HOLDS_NAMED_SCHEMAS =
  /^(properties|patternProperties|\$defs|definitions|dependencies|dependent(Schemas|Required))$/;

/** Leaves out `true`, `false` and the lists of names under `dependencies`. */
export function withKeywords(schemas: readonly unknown[]): Keywords[] {
  return schemas.filter(isPlain);
}

/** The schemas written directly inside one. A reference may lead under an unknown keyword too. */
export function subschemasOf(schema: Keywords): [keys: string[], Keywords][] {
  return Object.entries(schema).flatMap(([keyword, value]): [string[], Keywords][] => {
    if (HOLDS_DATA.test(keyword) || typeof value !== "object" || !value) return [];
    if (!Array.isArray(value) && !HOLDS_NAMED_SCHEMAS.test(keyword)) return [[[keyword], value]];
    const entries = Object.entries(value).filter(([, item]) => isPlain(item));
    return entries.map(([key, item]) => [[keyword, key], item as Keywords]);
  });
}

/** `start` and all that `next` leads to from it, each once. */
export function reachable(
  start: readonly Keywords[],
  next: (schema: Keywords) => Keywords[],
): Keywords[] {
  const found = new Set(start);
  for (const schema of found) for (const other of next(schema)) found.add(other);
  return [...found];
}

export function writtenInside(schema: Keywords): Keywords[] {
  return subschemasOf(schema).map(([, inner]) => inner);
}

/** Older schemas have patterns, such as `\-`, that Unicode mode refuses. */
export function toRegExp(pattern: string): RegExp {
  try {
    return new RegExp(pattern, "u");
  } catch {
    return new RegExp(pattern);
  }
}

/** What one schema says of the value under a key of an object. */
export function schemasOfKey(schema: Keywords, key: string): Subschema[] {
  const named = pick(schema.properties, key) as Subschema | undefined;
  const patterns = Object.entries(schema.patternProperties ?? {});
  const matching = patterns.filter(([pattern]) => toRegExp(pattern).test(key));
  const found = matching.map(([, inner]) => inner);
  if (named !== undefined) return [named, ...found];
  return found.length || !schema.additionalProperties ? found : [schema.additionalProperties];
}

/** Before draft 2020-12, a tuple's items were a list under `items`. */
export function tupleOf(schema: Keywords): Subschema[] | undefined {
  return Array.isArray(schema.items) ? schema.items : schema.prefixItems;
}

/** What one schema says of an item of an array. */
export function schemasOfItem(schema: Keywords, index: number): Subschema[] {
  const rest = Array.isArray(schema.items) ? schema.additionalItems : schema.items;
  const item = tupleOf(schema)?.[index] ?? rest;
  return item === undefined ? [] : [item];
}

/** The schemas that apply when a key is present, by that key. */
export function dependentsOf(schema: Keywords): [string, unknown][] {
  const groups = [schema.dependencies, schema.dependentSchemas, schema.dependentRequired];
  return groups.flatMap((group) => Object.entries(group ?? {}));
}
