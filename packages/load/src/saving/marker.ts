import { type Keys, pick } from "@valiconf/core/internal";

/** The `removed` of a store's `$valiconf` marker, once its format is seen to be the known one. */
export function readRemoved(
  marker: unknown,
  known: number,
  fail: (reason: string) => never,
): Keys[] {
  const format = pick(marker, "format");
  const removed = pick(marker, "removed") ?? [];
  if (Number(format) > known)
    fail(`it is in stored format ${format}, which needs a newer valiconf`);
  const isPath = (keys: unknown): boolean =>
    Array.isArray(keys) && keys.every((key) => typeof key === "string");
  if (format === known && Array.isArray(removed) && removed.every(isPath)) return removed;
  return fail(`$valiconf should be { "format": ${known}, "removed": lists of keys }`);
}
