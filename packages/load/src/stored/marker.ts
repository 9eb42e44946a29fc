// The `$valiconf` marker, and a store that is one document with the marker among its values.

import { type Container, isPlain, pick } from "@valiconf/core/loader";
import { isPath } from "../contracts/change-record.ts";
import type { Stored } from "../source.ts";

const FORMAT = 1;
export const MARKER = "$valiconf";
/** Kept in the store, and hidden from the schema. `__internal__` is where conf keeps its version. */
export const NOT_CONFIG: readonly string[] = [MARKER, "$schema", "__internal__"];

export function markerIn(
  whole: unknown,
  fail: (reason: string) => never,
): { version: number } & Omit<Stored, "data"> {
  const marker = pick(whole, MARKER);
  if (marker === undefined) return { version: 0, removed: [] };
  const fields = readMarker(marker, FORMAT, fail);
  const version = pick(marker, "version") ?? 0;
  if (!Number.isInteger(version)) fail(`${MARKER}.version should be a whole number`);
  return { version: version as number, ...fields };
}

/** What takes the place of the document `old`, to hold `next`. */
export function wholeOf(
  next: Stored,
  version: number,
  old: unknown,
  refuse: (reason: string) => never,
): Container {
  const { data } = next;
  if (!isPlain(data)) return refuse("only keys and values can be stored at the top level");
  const taken = NOT_CONFIG.find((key) => Object.hasOwn(data, key));
  if (taken) refuse(`the key ${taken} is reserved`);
  // A store that needs no marker gets none, and stays plain for any tool to read.
  const fields = { ...(version && { version }), ...markerFields(next) };
  const marker = Object.keys(fields).length ? { format: FORMAT, ...fields } : undefined;
  const whole: Container = { ...data };
  for (const key of NOT_CONFIG) {
    const value = key === MARKER ? marker : pick(old, key);
    if (value !== undefined) whole[key] = value;
  }
  return whole;
}

/** What a store's `$valiconf` marker holds, once its format is seen to be the known one. */
export function readMarker(
  marker: unknown,
  known: number,
  fail: (reason: string) => never,
): Omit<Stored, "data"> {
  const format = pick(marker, "format");
  const removed = pick(marker, "removed") ?? [];
  if (Number(format) > known)
    fail(`it is in stored format ${format}, which needs a newer release of this program`);
  const modes = pick(marker, "modes");
  if (format === known && Array.isArray(removed) && removed.every(isPath)) {
    return Array.isArray(modes) ? { removed, modes } : { removed };
  }
  return fail(`$valiconf should be { "format": ${known}, "removed": lists of keys }`);
}

/** The fields of a marker that have something to say. */
export function markerFields({ removed = [], modes }: Partial<Stored>): object {
  return { ...(removed.length && { removed }), ...(modes?.length && { modes }) };
}
