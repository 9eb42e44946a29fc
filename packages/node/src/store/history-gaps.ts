// A removed key's comments stay in the file, where they look like the next key's. So the record notes
// how many such lines stood above each key, as `gaps`, and an undo puts the key back under them.
import type { StoredRecord } from "@valiconf/load";
import type { Gap } from "../editing/splice.ts";
import { attempt } from "../files/read.ts";

/** Only keys that the record names already are noted, as any other may be part of a secret. */
export function withGaps(record: string, gaps: readonly Gap[]): string {
  if (gaps.every(([, lines]) => lines === 0)) return record;
  const fields = JSON.parse(record);
  const named = new Set(fields.changes.flatMap(({ keys }: { keys: string[] }) => keys));
  return JSON.stringify({ ...fields, gaps: gaps.filter(([key]) => named.has(key)) });
}

/** Those of the changes that `record` takes back. `undefined` if it is no undo. */
export function gapsToFill(record: string, history: () => StoredRecord[]): Gap[] | undefined {
  const { undoes, revertsTo } = JSON.parse(record);
  if (!undoes && !revertsTo) return undefined;
  return history()
    .filter(({ id }) => (undoes ? id === undoes : id > revertsTo))
    .flatMap(({ text }) => attempt(() => JSON.parse(text).gaps.filter(Array.isArray)) ?? []);
}
