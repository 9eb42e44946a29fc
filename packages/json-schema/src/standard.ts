import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import type { Shape, Verdict } from "@valiconf/core";
import { OWN_SHAPE } from "@valiconf/core/adapter";
import { asDraft } from "./drafts.ts";
import type { Keywords } from "./subschemas.ts";

/** A Standard Schema that also carries its shape, so that the store needs no adapter for it. */
export function standardSchema<In, Out>(
  description: Keywords,
  shape: Shape,
  validate: (input: unknown) => Verdict,
): StandardSchemaV1<In, Out> {
  const asJson = (options?: StandardJSONSchemaV1.Options): Record<string, unknown> =>
    options?.target ? asDraft(description, options.target) : { ...description };
  const standard: StandardSchemaV1.Props<In, Out> & StandardJSONSchemaV1.Props<In, Out> = {
    version: 1,
    vendor: "valiconf",
    jsonSchema: { input: asJson, output: asJson },
    validate(input) {
      const verdict = validate(input);
      if (!verdict.issues) return { value: verdict.value as Out };
      const issues = verdict.issues.map(({ keys, expected, message }) => ({
        path: keys,
        message: message ?? `expected ${expected}`,
      }));
      return { issues };
    },
  };
  const schema = { "~standard": standard };
  return Object.assign(schema, {
    [OWN_SHAPE]: { ...shape, schema, validate },
  });
}
