import * as y from "yup";

// Yup coerces and allows `undefined` unless told not to, and its `strict()` also drops defaults.
const exact = (schema) => schema.transform((_cast, original) => original).defined();

const unconvertible = Symbol("unconvertible");

export const yup = {
  string: () => exact(y.string()),
  number: () => exact(y.number()),
  boolean: () => exact(y.boolean()),
  date: () => exact(y.date()),
  between: (min, max) => exact(y.number().min(min).max(max)),
  minLength: (length) => exact(y.string().min(length)),
  pattern: (pattern) => exact(y.string().matches(pattern)),
  email: () => exact(y.string().email()),
  oneOf: (values) => exact(y.string().oneOf(values)),
  literal: (value) => y.mixed().oneOf([value]).defined().meta({ literal: value }),
  object: (fields) => y.object(fields),
  openObject: (fields) => y.object(fields),
  record: (item) =>
    y.lazy((value) =>
      y
        .object(Object.fromEntries(Object.keys(value ?? {}).map((key) => [key, item])))
        .default(undefined)
        .defined(),
    ),
  array: (item) => y.array(item).defined(),
  tuple: (items) => y.tuple(items).defined(),
  union: (options) =>
    y.lazy((value) => options.find((option) => option.isValidSync(value)) ?? options[0]),
  tagged: (key, branches) =>
    y.lazy(
      (value) =>
        branches.find((branch) => branch.fields[key].meta().literal === value?.[key]) ??
        branches[0],
    ),
  tree: (label) => {
    const tree = y.object({ label, kids: y.array(y.lazy(() => tree)).defined() });
    return tree;
  },
  optional: (schema) => schema.default(undefined).optional(),
  nullable: (schema) => schema.nullable(),
  withDefault: (schema, input) => schema.default(() => structuredClone(input)),
  refine: (schema, holds, message) =>
    schema.test({ name: "refine", message, test: (value) => holds(value), skipAbsent: true }),
  refineAsync: (schema, holds, message) => yup.refine(schema, holds, message),
  // Yup transforms before it validates, so the input's schema has to be run from the transform.
  transform: (schema, convert) =>
    y
      .mixed()
      .transform((input) =>
        schema.isValidSync(input) ? convert(schema.cast(input)) : unconvertible,
      )
      .test("input", "cannot be converted", (output) => output !== unconvertible)
      .defined(),
  standard: (schema) => schema,
};
