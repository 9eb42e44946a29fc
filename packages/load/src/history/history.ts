import { ConfigError, type ReadableNode } from "@valiconf/core";
import {
  enqueue,
  formatPath,
  holdsSecrets,
  maskInput,
  overlaps,
  placeOf,
  secretsAt,
  secretsOf,
} from "@valiconf/core/loader";
import { type ChangeRecord, parseRecord } from "../contracts/change-record.ts";
import { loaderOf } from "../loader/loader.ts";
import { currentPath } from "../renaming/renames.ts";

/** One saved change. */
export interface HistoryEntry {
  id: number;
  time: Date;
  by: string;
  reason: string | undefined;
  /** For an undo, the id of the change that it took back. */
  undoes?: number;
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
  const keeper = slot?.source.history;
  if (!slot || !keeper) {
    const remedy = "give its fileStore or etcd source an option such as history: 50";
    throw new ConfigError("no_history", `This config keeps no history: ${remedy}`);
  }
  const texts = await enqueue(placeOf(config).store, async () => keeper.read(slot.context));
  const records = texts.flatMap((text) => parseRecord(text) ?? []);
  if (records.length < texts.length) {
    slot.context.warn("part of the history is damaged or in a later format, and is left out");
  }
  const byId = new Map(records.map((record) => [record.id, record]));
  return [...byId.values()].sort((a, b) => b.id - a.id).slice(0, keeper.size);
}

/** A value may have been marked as a secret since it was recorded. */
export function entryOf(record: ChangeRecord, config: ReadableNode<unknown>): HistoryEntry {
  const { id, time, by, reason, undoes } = record;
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
  return { id, time: new Date(time), by, reason, ...(undoes && { undoes }), changes };
}
