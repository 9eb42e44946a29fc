import * as v from "valibot";

export const valibot = {
  string: () => v.string(),
  number: () => v.number(),
  boolean: () => v.boolean(),
  date: () => v.date(),
  between: (min, max) => v.pipe(v.number(), v.minValue(min), v.maxValue(max)),
  minLength: (length) => v.pipe(v.string(), v.minLength(length)),
  pattern: (pattern) => v.pipe(v.string(), v.regex(pattern)),
  email: () => v.pipe(v.string(), v.email()),
  oneOf: (values) => v.picklist(values),
  literal: (value) => v.literal(value),
  object: (fields) =>
    Object.values(fields).some((field) => field.async) ? v.objectAsync(fields) : v.object(fields),
  strictObject: (fields) => v.strictObject(fields),
  openObject: (fields) => v.looseObject(fields),
  record: (item) => v.record(v.string(), item),
  array: (item) => v.array(item),
  tuple: (items) => v.tuple(items),
  union: (options) => v.union(options),
  tagged: (key, branches) => v.variant(key, branches),
  tree: (label) => {
    const tree = v.object({ label, kids: v.array(v.lazy(() => tree)) });
    return tree;
  },
  optional: (schema) => v.optional(schema),
  nullable: (schema) => v.nullable(schema),
  withDefault: (schema, input) => v.optional(schema, () => structuredClone(input)),
  refine: (schema, holds, message) => v.pipe(schema, v.check(holds, message)),
  refineAsync: (schema, holds, message) => v.pipeAsync(schema, v.checkAsync(holds, message)),
  transform: (schema, convert) => v.pipe(schema, v.transform(convert)),
  standard: (schema) => schema,
};
