import { pick } from "@valiconf/core/loader";
import type { Stored } from "../source.ts";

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
  const isPath = (keys: unknown): boolean =>
    Array.isArray(keys) && keys.every((key) => typeof key === "string");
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
