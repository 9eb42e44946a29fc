import type { Shape } from "@valiconf/core";
import { branchesOf, childShape } from "@valiconf/core/loader";
import { ANY_KEY, documented, limitsOf } from "@valiconf/settings";
import { json } from "../output/terminal.ts";

/** `integer >= 1, <= 65535`, `"info" | "debug"`, `string[]`. */
export function typeText(given: Shape, depth = 0): string {
  const shape = documented(given);
  const branches = branchesOf(shape).map((branch) => branchText(branch, depth));
  const text = [...new Set(branches)].join(" | ");
  return shape.nullable && shape.kind !== "null" ? `${text} | null` : text;
}

function branchText(shape: Shape, depth: number): string {
  const { kind, values, keys = [] } = shape;
  if (values?.length) return values.map((value) => json(value)).join(" | ");
  const inner = (key: string): string => {
    const child = depth < 3 && childShape(shape, key);
    return child ? typeText(child, depth + 1) : "…";
  };
  if (kind === "array") return `list of ${inner("0")}`;
  if (kind === "record") return `map of ${inner(ANY_KEY)}`;
  if (kind === "tuple") return `[${keys.map(inner).join(", ")}]`;
  const limits = limitsOf(shape);
  const bounds = Object.entries({
    ">=": limits.minimum,
    ">": limits.exclusiveMinimum,
    "<=": limits.maximum,
    "<": limits.exclusiveMaximum,
  }).flatMap(([sign, limit]) => (limit === undefined ? [] : `${sign} ${limit}`));
  const name = kind === "unknown" ? "any" : kind;
  return `${limits.integer ? "integer" : name} ${bounds.join(", ")}`.trim();
}
