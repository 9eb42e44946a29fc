import * as z4 from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod3";

const classic = (z) => ({
  string: () => z.string(),
  number: () => z.number(),
  boolean: () => z.boolean(),
  date: () => z.date(),
  between: (min, max) => z.number().min(min).max(max),
  minLength: (length) => z.string().min(length),
  pattern: (pattern) => z.string().regex(pattern),
  oneOf: (values) => z.enum(values),
  literal: (value) => z.literal(value),
  object: (fields) => z.object(fields),
  strictObject: (fields) => z.strictObject(fields),
  record: (item) => z.record(z.string(), item),
  array: (item) => z.array(item),
  tuple: (items) => z.tuple(items),
  union: (options) => z.union(options),
  tagged: (key, branches) => z.discriminatedUnion(key, branches),
  tree: (label) => {
    const tree = z.object({ label, kids: z.array(z.lazy(() => tree)) });
    return tree;
  },
  optional: (schema) => schema.optional(),
  nullable: (schema) => schema.nullable(),
  refine: (schema, holds, message) => schema.refine(holds, message),
  refineAsync: (schema, holds, message) => schema.refine(holds, message),
  transform: (schema, convert) => schema.transform(convert),
  standard: (schema) => schema,
});

export const zod4 = {
  ...classic(z4),
  email: () => z4.email(),
  openObject: (fields) => z4.looseObject(fields),
  // `.default()` is an output value in Zod 4. `.prefault()` is what the others call a default.
  withDefault: (schema, input) => schema.prefault(() => structuredClone(input)),
};

export const zod4OutputDefaults = {
  ...zod4,
  hidesDefaults: true,
  withDefault: (schema, input) => schema.default(() => schema.parse(structuredClone(input))),
};

export const zod4UnionDefaults = {
  ...zod4,
  withDefault: (schema, input) => zod4.withDefault(schema, input).or(z4.literal("off")),
};

export const zod3 = {
  ...classic(z3),
  email: () => z3.string().email(),
  openObject: (fields) => z3.object(fields).passthrough(),
  withDefault: (schema, input) => schema.default(() => structuredClone(input)),
};

export const zodMini = {
  ...classic(mini),
  between: (min, max) => mini.number().check(mini.gte(min), mini.lte(max)),
  minLength: (length) => mini.string().check(mini.minLength(length)),
  pattern: (pattern) => mini.string().check(mini.regex(pattern)),
  email: () => mini.email(),
  openObject: (fields) => mini.looseObject(fields),
  optional: (schema) => mini.optional(schema),
  nullable: (schema) => mini.nullable(schema),
  withDefault: (schema, input) => mini.prefault(schema, () => structuredClone(input)),
  refine: (schema, holds, message) => schema.check(mini.refine(holds, message)),
  refineAsync: (schema, holds, message) => schema.check(mini.refine(holds, message)),
  transform: (schema, convert) => mini.pipe(schema, mini.transform(convert)),
};
