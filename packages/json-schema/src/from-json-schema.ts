import type { StandardSchemaV1 } from "@standard-schema/spec";
import { ConfigError } from "@valiconf/core";
import { copy } from "@valiconf/core/adapter";
import { type Compiled, compile } from "./compile.ts";
import { createDefaults } from "./defaults.ts";
import { describe } from "./describe.ts";
import { findingsOf } from "./findings.ts";
import type { Infer } from "./infer.ts";
import { standardSchema } from "./standard.ts";

/**
 * A JSON Schema, validated by Ajv, wherever a schema is taken. The type comes from a TypeBox schema
 * or a literal; else give one. Ajv compiles to code, so this cannot run where `eval` is forbidden.
 *
 * @example
 * const config = defineConfig(fromJsonSchema(Type.Object({ port: Type.Number({ default: 80 }) })));
 */
export function fromJsonSchema<T = never, const S extends object = object>(
  schema: S,
): StandardSchemaV1<[T] extends [never] ? Infer<S> : T>;
export function fromJsonSchema(schema: object): StandardSchemaV1 {
  const compiled = compileOrExplain(schema);
  const defaults = createDefaults(compiled);
  return standardSchema(schema, describe(compiled, defaults), (input) => {
    const value = copy(input);
    const errors = defaults.fillAndCheck(value);
    return errors.length ? { issues: findingsOf(errors, value) } : { value };
  });
}

function compileOrExplain(schema: object): Compiled {
  try {
    return compile(schema);
  } catch (cause) {
    throw new ConfigError(
      "invalid_schema",
      `Invalid JSON Schema: ${(cause as Error).message}`,
      cause,
    );
  }
}
