import type { StandardSchemaV1 } from "@standard-schema/spec";
import { ConfigError } from "@valiconf/core";
import { copy, type JsonSchema } from "@valiconf/core/adapter";
import { Ajv, type Options, type ValidateFunction } from "ajv";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";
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
  const check = compile(schema);
  return standardSchema(schema as JsonSchema, (input) => {
    // Ajv writes defaults into the object that it is given.
    const value = copy(input);
    return check(value) ? { value } : { issues: findingsOf(check.errors ?? [], value) };
  });
}

const OPTIONS: Options = {
  allErrors: true,
  verbose: true,
  useDefaults: true,
  strict: false,
  strictNumbers: true,
  ownProperties: true,
};

function compile(schema: { $schema?: string; $async?: boolean }): ValidateFunction {
  const { $schema = "" } = schema;
  // With no `$schema`, only the spelling of a tuple tells the drafts apart.
  const isOld = /draft-0/.test($schema) || (!$schema && /"items":\[/.test(JSON.stringify(schema)));
  const ajv = new (isOld ? Ajv : /2019-09/.test($schema) ? Ajv2019 : Ajv2020)(OPTIONS);
  formats(ajv);
  try {
    if (schema.$async) throw new Error("$async is not supported");
    return ajv.compile(schema);
  } catch (cause) {
    throw new ConfigError(
      "invalid_schema",
      `Invalid JSON Schema: ${(cause as Error).message}`,
      cause,
    );
  }
}
