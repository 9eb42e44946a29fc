/**
 * The type of what a JSON Schema accepts. TypeBox 0.x states it; TypeBox 1 and literals are read
 * by their structure. What cannot be read, such as `$ref`, is `unknown`.
 */
export type Infer<S> = S extends { static: infer Stated }
  ? Stated
  : S extends { const: infer Value }
    ? Value
    : S extends { enum: readonly (infer Value)[] }
      ? Value
      : S extends { anyOf: readonly (infer Branch)[] } | { oneOf: readonly (infer Branch)[] }
        ? Infer<Branch>
        : S extends { type: infer Name }
          ? OfType<S, Name extends readonly (infer One)[] ? One : Name>
          : S extends { properties: object }
            ? OfObject<S>
            : unknown;

interface Scalars {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
  null: null;
}

type OfType<S, Name> = Name extends keyof Scalars
  ? Scalars[Name]
  : Name extends "object"
    ? OfObject<S>
    : Name extends "array"
      ? OfArray<S>
      : unknown;

type OfArray<S> = S extends
  | { prefixItems: infer Items extends readonly unknown[] }
  | { items: infer Items extends readonly unknown[] }
  ? { -readonly [K in keyof Items]: Infer<Items[K]> }
  : S extends { items: infer Item }
    ? Infer<Item>[]
    : unknown[];

type OfObject<S> = S extends { properties: infer Properties }
  ? Fields<Properties, S extends { required: readonly (infer Key)[] } ? Key : never>
  : S extends { additionalProperties: infer Value extends object }
    ? Record<string, Infer<Value>>
    : S extends { patternProperties: infer Patterns }
      ? Record<string, Infer<Patterns[keyof Patterns]>>
      : Record<string, unknown>;

type Fields<Properties, Required> = Flat<
  {
    -readonly [K in keyof Properties as IsPresent<Properties, K, Required>]: Infer<Properties[K]>;
  } & {
    -readonly [K in keyof Properties]?: Infer<Properties[K]>;
  }
>;

type IsPresent<Properties, K extends keyof Properties, Required> = K extends Required
  ? K
  : Properties[K] extends { default: unknown }
    ? K
    : never;

type Flat<T> = { [K in keyof T]: T[K] };
