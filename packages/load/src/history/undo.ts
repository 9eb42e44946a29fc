import { type BatchOptions, ConfigError, type ReadableNode } from "@valiconf/core";
import {
  copyInput,
  placeOf,
  replaceWritten,
  type Stack,
  type Task,
  writtenCursor,
} from "@valiconf/core/loader";
import type { ChangeRecord } from "../contracts/change-record.ts";
import { revive } from "../conversion/revive-types.ts";
import type { SourceLayer } from "../layers/source-layer.ts";
import { fromStored } from "../stored/written-layer.ts";
import { entryOf, type HistoryEntry, recordsOf, touches } from "./history.ts";
import { takeBack } from "./take-back.ts";

/**
 * Takes one saved change back, as a new change, and gives the one that it took back. With no `id`,
 * that is the latest that is neither an undo nor undone, so calling it again walks further back.
 *
 * @example
 * await undo(config);
 * await undo(config, 12, { reason: "It overloaded the database" });
 */
export async function undo(
  config: ReadableNode<unknown>,
  id?: number,
  options?: BatchOptions,
): Promise<HistoryEntry> {
  const records = await recordsOf(config);
  const record = id === undefined ? latestInEffect(records, config) : withId(records, id);
  const note = { by: options?.by, reason: options?.reason, undoes: record.id };
  await replaceWritten(placeOf(config).store, note, (stack) => entryWithout(record, stack));
  return entryOf(record, config);
}

function latestInEffect(records: ChangeRecord[], node: ReadableNode<unknown>): ChangeRecord {
  const undone = new Set<number>();
  for (const record of records) {
    // An undo that was itself undone has put its change back into effect.
    if (undone.has(record.id)) continue;
    if (record.undoes) undone.add(record.undoes);
    else if (touches(node)(record)) return record;
  }
  throw new ConfigError("cannot_undo", "The history has no change left to undo");
}

function withId(records: ChangeRecord[], id: number): ChangeRecord {
  const record = records.find((each) => each.id === id);
  if (record) return record;
  const range = records[0] ? `has ${records.at(-1)?.id} to ${records[0].id}` : "is empty";
  const message = `There is no change ${JSON.stringify(id)}: the history ${range}`;
  throw new ConfigError("cannot_undo", message);
}

function* entryWithout(record: ChangeRecord, stack: Stack): Task<Stack["written"]["entry"]> {
  const { shape } = stack;
  const { data, marker, origin } = stack.written as SourceLayer;
  const stored = takeBack(record, { data: data ?? {}, ...marker }, shape);
  const lower = writtenCursor(stack).beneath;
  const typed = yield* revive(copyInput(stored.data, [], origin), shape, lower, []);
  return fromStored({ ...stored, data: typed }, lower, shape);
}
