/** Zod's internals differ by major version and are not public, so they are read untyped. */
// biome-ignore lint/suspicious/noExplicitAny: the border with the library
export type Internal = any;

/** Whether this is Zod 4 or Zod 3. Another version may mean something else by the same fields. */
export const isKnownVersion = (schema: Internal): boolean =>
  schema._zod ? schema._zod.version?.major === 4 : !!schema._def?.typeName;

/** A schema's definition, in Zod 4 or Zod 3. */
export const defOf = (schema: Internal): Internal => schema._zod?.def ?? schema._def;

/** Zod 4's name for a construct. Zod 3's `ZodNativeEnum` reads `nativeenum`. */
export const typeOf = (schema: Internal): string =>
  schema._zod?.def.type ?? String(schema._def.typeName).slice(3).toLowerCase();

/** An object's schemas by key. */
export const entriesOf = (schema: Internal): Record<PropertyKey, Internal> =>
  schema._zod ? schema._zod.def.shape : schema.shape;
