import { Effect, Schema, SchemaGetter } from "effect";

export const effect = {
  string: () => Schema.String,
  number: () => Schema.Number,
  boolean: () => Schema.Boolean,
  date: () => Schema.Date,
  between: (min, max) =>
    Schema.Number.check(Schema.isGreaterThanOrEqualTo(min), Schema.isLessThanOrEqualTo(max)),
  minLength: (length) => Schema.String.check(Schema.isMinLength(length)),
  pattern: (pattern) => Schema.String.check(Schema.isPattern(pattern)),
  email: () => Schema.String.check(Schema.isPattern(/^\S+@\S+$/)),
  oneOf: (values) => Schema.Literals(values),
  literal: (value) => Schema.Literal(value),
  object: (fields) => Schema.Struct(fields),
  openObject: (fields) =>
    Schema.StructWithRest(Schema.Struct(fields), [Schema.Record(Schema.String, Schema.Unknown)]),
  record: (item) => Schema.Record(Schema.String, item),
  array: (item) => Schema.Array(item),
  tuple: (items) => Schema.Tuple(items),
  union: (options) => Schema.Union(options),
  tagged: (_key, branches) => Schema.Union(branches),
  tree: (label) => {
    const tree = Schema.Struct({ label, kids: Schema.Array(Schema.suspend(() => tree)) });
    return tree;
  },
  optional: (schema) => Schema.optional(schema),
  nullable: (schema) => Schema.NullOr(schema),
  withDefault: (schema, input) => schema.pipe(Schema.withDecodingDefault(Effect.succeed(input))),
  refine: (schema, holds, message) =>
    schema.check(Schema.makeFilter((value) => holds(value) || message)),
  refineAsync: (schema, holds, message) =>
    schema.pipe(
      Schema.decode({
        decode: SchemaGetter.checkEffect((value) =>
          Effect.promise(async () => (await holds(value)) || message),
        ),
        encode: SchemaGetter.passthrough(),
      }),
    ),
  transform: (schema, convert) =>
    schema.pipe(
      Schema.decodeTo(Schema.Unknown, {
        decode: SchemaGetter.transform(convert),
        encode: SchemaGetter.passthrough(),
      }),
    ),
  standard: (schema) => Schema.toStandardSchemaV1(schema),
};
