import { ConfigError, type ReadableNode } from "@valiconf/core";
import {
  enqueue,
  formatPath,
  holdsSecrets,
  maskInput,
  overlaps,
  placeOf,
  runAsync,
  secretsAt,
  secretsOf,
} from "@valiconf/core/loader";
import { currentPath } from "../layers/renames.ts";
import { ask } from "../loader/ask.ts";
import { KEPT } from "../loader/keeping.ts";
import { loaderOf } from "../loader/loader.ts";
import { type ChangeRecord, parseRecord } from "../stores/change-record.ts";
import type { Keeper } from "../stores/keeper.ts";

/** One saved change. */
export interface HistoryEntry {
  id: number;
  time: Date;
  by: string;
  reason: string | undefined;
  /** For an undo, the id of the change that it took back. */
  undoes?: number;
  /** For a `revertTo`, the id of the change that it went back to. */
  revertsTo?: number;
  /** The inputs as they were saved: `undefined` where nothing was, and `"[secret]"` for a secret. */
  changes: { path: string; before: unknown; after: unknown }[];
}

/**
 * The saved changes that touched a node, newest first. The store needs the `history` option.
 *
 * @example
 * for (const { id, by, changes } of await history(config)) console.log(id, by, changes);
 */
export async function history(config: ReadableNode<unknown>): Promise<HistoryEntry[]> {
  const records = await recordsOf(config);
  return records.filter(touches(config)).map((record) => entryOf(record, config));
}

export function touches(node: ReadableNode<unknown>): (record: ChangeRecord) => boolean {
  const path = placeOf(node).keys;
  return ({ changes }) => changes.some(({ keys }) => overlaps(keys, path));
}

/** Newest first, once the writes already asked for are done. */
export async function recordsOf(config: ReadableNode<unknown>): Promise<ChangeRecord[]> {
  const slot = loaderOf(config)?.writable;
  const { store, history: size } = slot?.source[KEPT] ?? {};
  if (!slot || !size) {
    const remedy = "give its store an option such as history: 50";
    throw new ConfigError("no_history", `This config keeps no history: ${remedy}`);
  }
  const { context } = slot.keeper as Keeper;
  const read = ask(slot, () => store?.records?.(size, context) ?? []);
  const stored = await enqueue(placeOf(config).store, () => runAsync(read));
  const records = stored.flatMap((record) => parseRecord(record) ?? []);
  if (records.length < stored.length) {
    context.warn("part of the history is damaged or in a later format, and is left out");
  }
  const byId = new Map(records.map((record) => [record.id, record]));
  return [...byId.values()].sort((a, b) => b.id - a.id).slice(0, size);
}

/** A value may have been marked as a secret since it was recorded. */
export function entryOf(record: ChangeRecord, config: ReadableNode<unknown>): HistoryEntry {
  const { id, time, by, reason, undoes, revertsTo } = record;
  const secrets = secretsOf(placeOf(config).store, "input");
  const changes = record.changes.map(({ keys, before, after }) => {
    // An old name is unknown to the schema, and so is masked, unless its new one has no secret.
    const current = currentPath(loaderOf(config)?.renames ?? [], keys);
    const judgedAs = holdsSecrets(secretsAt(secrets, current)) ? keys : current;
    return {
      path: formatPath(keys),
      before: maskInput(secrets, judgedAs, before, "saved"),
      after: maskInput(secrets, judgedAs, after, "saved"),
    };
  });
  return {
    id,
    time: new Date(time),
    by,
    reason,
    ...(undoes && { undoes }),
    ...(revertsTo && { revertsTo }),
    changes,
  };
}
