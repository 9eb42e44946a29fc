import type { Shape } from "@valiconf/core";

// Only the page and the commands show labels, so they are read here and cost the adapters no bytes.

// biome-ignore lint/suspicious/noExplicitAny: the libraries do not publish types for their internals
type Internal = any;

export type Labelled = Shape & { title?: string };
type Label = "title" | "description";

const READERS: Record<string, (schema: Internal, label: Label) => string | undefined> = {
  zod: ofZod,
  valibot: ofValibot,
  arktype: ({ meta }, label) => meta?.[label],
};

/** A schema's own title or description, or else that of the schema which it wraps. */
export function labelOf(shape: Labelled | undefined, label: Label): string | undefined {
  if (!shape) return undefined;
  if (shape[label] !== undefined) return shape[label];
  const native: Internal = shape.schema;
  const vendor = native?.["~standard"]?.vendor;
  // A keyword such as `string.uuid` comes with a description of ArkType's own.
  if (vendor === "arktype" && native.meta?.keyword) return undefined;
  const own = (READERS[vendor] ?? ofJsonSchema)(native, label);
  return typeof own === "string" ? own : labelOf(shape.wraps, label);
}

/** A schema of Zod 4 has its labels in the registry. */
function ofZod(schema: Internal, label: Label): string | undefined {
  const registry = (globalThis as Internal).__zod_globalRegistry;
  return schema[label] ?? (schema.meta?.() ?? (schema._zod && registry?.get(schema)))?.[label];
}

/** The last one in a pipe counts. A pipe may start with another. */
function ofValibot({ pipe }: Internal, label: Label): string | undefined {
  if (!pipe) return undefined;
  const labelIn = (action: Internal): string | undefined =>
    action.type === label ? action[label] : action.metadata?.[label];
  return pipe.map(labelIn).findLast(Boolean) ?? ofValibot(pipe[0], label);
}

function ofJsonSchema(node: Internal, label: Label): string | undefined {
  return node?.[label];
}
