import type { Shape } from "@valiconf/core";

// Only the page and the commands show descriptions, so they are read here and cost the adapters no bytes.

// biome-ignore lint/suspicious/noExplicitAny: the libraries do not publish types for their internals
type Internal = any;

const READERS: Record<string, (schema: Internal) => string | undefined> = {
  zod: ofZod,
  valibot: ofValibot,
  arktype: ({ meta }) => meta?.description,
};

/** A schema's own description, or else that of the schema which it wraps. */
export function descriptionOf(shape: Shape | undefined): string | undefined {
  if (!shape) return undefined;
  if (shape.description !== undefined) return shape.description;
  const native: Internal = shape.schema;
  const vendor = native?.["~standard"]?.vendor;
  // A keyword such as `string.uuid` comes with a description of ArkType's own.
  if (vendor === "arktype" && native.meta?.keyword) return undefined;
  return READERS[vendor]?.(native) ?? descriptionOf(shape.wraps);
}

/** A schema of Zod Mini has its description only in the registry. */
function ofZod(schema: Internal): string | undefined {
  const registry = (globalThis as Internal).__zod_globalRegistry;
  return schema.description ?? (schema._zod && registry?.get(schema))?.description;
}

/** The last one in a pipe counts. A pipe may start with another. */
function ofValibot({ pipe }: Internal): string | undefined {
  if (!pipe) return undefined;
  const action = pipe.findLast(({ type }: Internal) => type === "description");
  return action?.description ?? ofValibot(pipe[0]);
}
