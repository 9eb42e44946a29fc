import { ConfigError, type Shape } from "@valiconf/core";
import {
  branchesOf,
  childShape,
  equal,
  formatPath,
  isContainer,
  type Keys,
  pick,
  shallowCopy,
} from "@valiconf/core/loader";
import { encodedPlaces, oldPlaces } from "./old-indexes.ts";

/** A layer before the writes: as the source holds it, and as the schema's types made it. */
export interface Before {
  raw: unknown;
  typed: unknown;
}

/**
 * `value` as JSON data. What did not change keeps its stored form, and what would not come back as
 * it was is refused.
 */
export function encode(
  value: unknown,
  before: Before,
  shape: Shape | undefined,
  keys: Keys = [],
): unknown {
  if (before.raw !== undefined && equal(value, before.typed)) return before.raw;
  if (isContainer(value)) {
    const result = shallowCopy(value);
    const isList = Array.isArray(value) && Array.isArray(before.typed);
    const places = isList ? oldPlaces(before.typed as unknown[], value) : undefined;
    if (places) encodedPlaces.set(result, [before.raw, places]);
    // Spreading has turned the holes of an array into `undefined`.
    for (const key of Object.keys(result)) {
      const old = places ? (places[Number(key)] ?? -1) : key;
      const inner = { raw: pick(before.raw, old), typed: pick(before.typed, old) };
      const path = [...keys, Array.isArray(value) ? Number(key) : key];
      result[key] = encode(result[key], inner, childShape(shape, key, value), path);
    }
    return result;
  }
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  // JSON has no negative zero.
  if (Number.isFinite(value)) return value === 0 ? 0 : value;

  // Dates and BigInts are stored as text, which is turned back only if the schema takes no text.
  const kinds = shape ? branchesOf(shape).map(({ kind }) => kind) : [];
  if (!kinds.includes("string") && !kinds.includes("unknown")) {
    if (typeof value === "bigint" && kinds.includes("bigint")) return String(value);
    const iso = value instanceof Date && kinds.includes("date") && value.toJSON();
    if (iso && /^\d{4}-/.test(iso)) return iso;
  }
  const name =
    typeof value === "number" || value === undefined
      ? value
      : `a ${Object(value).constructor?.name}`;
  const path = formatPath(keys);
  throw notStorable(
    path,
    `${path}: ${name} would not be read back as it is, so nothing was saved. Store text or a number, and let the schema convert it`,
  );
}

/** The refusal of one value, which a form can show at its field. */
export function notStorable(path: string, message: string): ConfigError {
  return Object.assign(new ConfigError("not_storable", message), { path });
}

/** JSON on one line. Unlike `JSON.stringify`, it writes an exact integer that a source gave. */
export function jsonText(value: unknown): string {
  // A large number must not look like an integer that is meant exactly.
  if (typeof value === "number")
    return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
  if (!isContainer(value)) return typeof value === "bigint" ? String(value) : JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(jsonText).join(", ")}]`;
  const members = Object.keys(value).map(
    (key) => `${JSON.stringify(key)}: ${jsonText(value[key])}`,
  );
  return members.length ? `{ ${members.join(", ")} }` : "{}";
}
