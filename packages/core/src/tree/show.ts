// How a node turns into text and data. Secrets stay masked in all of them.
import type { Cell } from "./cell.ts";

/** `JSON.stringify` throws on a BigInt. */
export function asJson(cell: Cell): unknown {
  const replacer = (_: string, item: unknown): unknown =>
    typeof item === "bigint" ? `${item}` : item;
  const text = JSON.stringify(cell.tree.redact(cell), replacer);
  return text && JSON.parse(text);
}

/** For a node in a template: a single value as it is, an object as JSON. */
export function asText(cell: Cell): string {
  const value = cell.tree.redact(cell);
  if (typeof value !== "object") return String(value);
  const json = asJson(cell);
  return typeof json === "string" ? json : JSON.stringify(json);
}
