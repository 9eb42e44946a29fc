import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { isContainer, pick } from "../data/containers.ts";
import { parsePath } from "../data/keys.ts";
import { ConfigError } from "../errors/config-error.ts";
import { describeJsonSchema } from "./from-json-schema.ts";
import { OPAQUE } from "./navigate.ts";
import type { InternalFinding } from "./run-validator.ts";
import { whenReady } from "./run-validator.ts";
import type { Shape, Verdict } from "./shape.ts";

/** The shape of a schema with no adapter: it validates as a whole, which is right for any library. */
export function standardShape(schema: StandardSchemaV1): Shape {
  const standard = schema["~standard"];
  const { jsonSchema } = standard as Partial<StandardJSONSchemaV1.Props>;
  const described = describe(jsonSchema, "input");
  if (described === OPAQUE && hasSecretMark(schema)) {
    const message = "Cannot read the schema's secret marks: use the option adapter or secrets";
    throw new ConfigError("invalid_schema", message);
  }
  return {
    ...described,
    later: [() => describe(jsonSchema, "output")],
    schema,
    validate: (input) => whenReady(standard.validate(input), toVerdict),
  };
}

/** Looks through a library's own objects, and runs none of their getters. */
function hasSecretMark(schema: object): boolean {
  const parts = new Set([schema]);
  for (const part of parts) {
    for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(part))) {
      if (key.startsWith("meta") && pick(value, "secret") === true) return true;
      if (isContainer(value)) parts.add(value);
    }
  }
  return false;
}

function describe(
  jsonSchema: StandardJSONSchemaV1.Converter | undefined,
  side: "input" | "output",
): Shape {
  try {
    const root = jsonSchema?.[side]({
      target: "draft-2020-12",
      // How Zod and ArkType are told to pass over what JSON Schema cannot say.
      libraryOptions: { unrepresentable: "any", fallback: (at: { base: unknown }) => at.base },
    });
    return root ? describeJsonSchema(root, root) : OPAQUE;
  } catch {
    return OPAQUE;
  }
}

/** Takes only the keys and the text: a raw issue may hold the parent object, secrets included. */
function toVerdict(result: StandardSchemaV1.Result<unknown>): Verdict {
  if (!result.issues) return result;
  const issues = Array.from(
    result.issues,
    ({ path = [], message }): InternalFinding => ({
      // The standard asks for a list, but some libraries give "db.port".
      keys:
        typeof path === "string"
          ? parsePath(path)
          : Array.from(path, (part) => (typeof part === "object" ? part.key : part)),
      rule: "custom",
      expected: message || "a valid value",
      message,
      isLibraryText: true,
    }),
  );
  return { issues };
}
