import type { Kind } from "./shape.ts";

/** The kinds that a value can have, in the order in which messages name them. */
export const KINDS: Kind[] = [
  "string",
  "number",
  "bigint",
  "boolean",
  "date",
  "array",
  "object",
  "null",
];

export const basicKind = (kind: Kind): Kind =>
  kind === "record" ? "object" : kind === "tuple" ? "array" : kind;

export function kindOf(value: unknown): Kind {
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  if (value instanceof Date) return "date";
  if (typeof value === "number" && !Number.isFinite(value)) return "unknown";
  return KINDS.find((name) => name === typeof value) ?? "unknown";
}
