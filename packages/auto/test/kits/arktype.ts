import { scope, type } from "arktype";

/** The oldest ArkType that is supported has no `type.or`. */
const anyOf = (options) => options.reduce((union, option) => union.or(option));

/** `optional` and `withDefault` make properties, not types, so they fit only directly in `object`. */
export const arktype = {
  string: () => type("string"),
  number: () => type("number"),
  boolean: () => type("boolean"),
  date: () => type("Date"),
  between: (min, max) => type("number").atLeast(min).atMost(max),
  minLength: (length) => type("string").atLeastLength(length),
  pattern: (pattern) => type(pattern),
  email: () => type("string.email"),
  oneOf: (values) => type.enumerated(...values),
  literal: (value) => type.unit(value),
  object: (fields) => type(fields),
  strictObject: (fields) => type({ ...fields, "+": "reject" }),
  openObject: (fields) => type({ ...fields, "[string]": "unknown" }),
  record: (item) => type({ "[string]": item }),
  array: (item) => item.array(),
  tuple: (items) => type(items),
  union: (options) => anyOf(options),
  tagged: (_key, branches) => anyOf(branches),
  tree: (label) => scope({ tree: { label, kids: "tree[]" } }).export().tree,
  optional: (schema) => schema.optional(),
  nullable: (schema) => schema.or("null"),
  withDefault: (schema, input) =>
    schema.default(typeof input === "object" && input ? () => structuredClone(input) : input),
  refine: (schema, holds, message) =>
    schema.narrow((value, context) => holds(value) || context.reject({ message })),
  transform: (schema, convert) => schema.pipe((value) => convert(value)),
  standard: (schema) => schema,
};
