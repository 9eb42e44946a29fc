import { type BatchOptions, ConfigError, type ReadableNode } from "@valiconf/core";
import {
  allSecretsOf,
  copySourceInput,
  type Entry,
  placeOf,
  replaceWritten,
  type Stack,
  type Task,
  type Write,
  writtenCursor,
} from "@valiconf/core/loader";
import type { SourceLayer } from "../layers/source-layer.ts";
import { fromStored } from "../layers/written-layer.ts";
import { loaderOf } from "../loader/loader.ts";
import { revive } from "../matching/revive-types.ts";
import type { Stored } from "../source.ts";
import type { ChangeRecord } from "../stores/change-record.ts";
import { digestOf } from "../stores/digest.ts";
import type { StoreContent } from "../stores/held.ts";
import { takeBack } from "../stores/take-back.ts";
import { entryOf, type HistoryEntry, recordsOf, touches } from "./history.ts";

type Node = ReadableNode<unknown>;

/**
 * Takes one saved change back, as a new change, and gives the one that it took back. With no `id`,
 * that is the latest that is neither an undo nor undone, so calling it again walks further back.
 *
 * @example
 * await undo(config);
 * await undo(config, 12, { reason: "It overloaded the database" });
 */
export async function undo(
  config: Node,
  id?: number,
  options?: BatchOptions,
): Promise<HistoryEntry> {
  const [entry] = await goBack(config, options, (records) => undoing(records, config, id));
  return entry as HistoryEntry;
}

/**
 * Takes back every saved change after `id`, as one new change, and gives them newest first.
 *
 * @example
 * await revertTo(config, 12, { reason: "Back to before the incident" });
 */
export function revertTo(
  config: Node,
  id: number,
  options?: BatchOptions,
): Promise<HistoryEntry[]> {
  return goBack(config, options, (records) => reverting(records, config, id));
}

/** What to take back. */
export interface Retreat {
  /** Newest first. */
  records: ChangeRecord[];
  note: Write["note"];
  /** The change since which all must be on record, or the result would not be what was asked for. */
  since?: ChangeRecord;
}

export function undoing(all: ChangeRecord[], node: Node, id: number | undefined): Retreat {
  const record = id === undefined ? latestInEffect(all, node) : withId(all, id);
  const since = id === undefined ? record : undefined;
  return { records: [record], note: { undoes: record.id }, since };
}

export function reverting(all: ChangeRecord[], node: Node, id: number): Retreat {
  const since = withId(all, id);
  const records = all.filter((record) => record.id > id).filter(touches(node));
  return { records, note: { revertsTo: id }, since };
}

export async function goBack(
  config: Node,
  options: BatchOptions | undefined,
  plan: (all: ChangeRecord[]) => Retreat,
): Promise<HistoryEntry[]> {
  let all = await recordsOf(config);
  for (let tries = 1; ; tries++) {
    const retreat = plan(all);
    const { records } = retreat;
    const note = { by: options?.by, reason: options?.reason, ...retreat.note };
    const paths = records.flatMap(({ changes }) => changes.map(({ keys }) => keys));
    try {
      await replaceWritten(placeOf(config).store, note, paths, (stack) => {
        checkRetreat(retreat, all, config, stack);
        return entryWithout(records, stack);
      });
      return records.map((record) => entryOf(record, config));
    } catch (error) {
      if ((error as ConfigError).code !== "conflict" || tries === MOST_TRIES) throw error;
      // What looked unrecorded may have been saved after the records were read.
      const newest = all[0]?.id;
      all = await recordsOf(config);
      if (all[0]?.id === newest) throw error;
    }
  }
}

const MOST_TRIES = 8;

function latestInEffect(records: ChangeRecord[], node: Node): ChangeRecord {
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

function checkRetreat(
  { records, since }: Retreat,
  all: ChangeRecord[],
  node: Node,
  stack: Stack,
): void {
  const [content] = loaderOf(node)?.writable?.latest ?? [];
  const { held } = content as StoreContent;
  const reached = since ? [...records, since] : records;
  const migrated = reached.find(({ version = 0 }) => version !== held.currentVersion);
  if (migrated) {
    const reason = `a migration may have run since change ${migrated.id}, so its values could mean something else now`;
    throw new ConfigError("cannot_undo", `Nothing was undone: ${reason}`);
  }
  if (!since) return;
  const secrets = allSecretsOf(placeOf(node).store, "input", stack);
  let next: number | undefined = digestOf(held.content.data, secrets);
  for (const { id, digests = [] } of all.filter((record) => record.id >= since.id)) {
    const [before, after] = digests;
    if (after !== undefined && next !== undefined && after !== next) {
      const reason = `after change ${id} came one that was not recorded, such as an edit by hand or by migrate, or a change in what is secret`;
      const advice = "Take that back with set or unset, or undo a single change by its id";
      throw new ConfigError("conflict", `Nothing was undone: ${reason}. ${advice}`);
    }
    next = before;
  }
}

function* entryWithout(records: ChangeRecord[], stack: Stack): Task<Entry> {
  const { shape } = stack;
  const { data = {}, marker, origin } = stack.written as SourceLayer;
  let stored: Stored = { data, ...marker };
  for (const record of records) stored = takeBack(record, stored, shape);
  const lower = writtenCursor(stack).beneath;
  const typed = yield* revive(copySourceInput(stored.data, [], origin), shape, lower, []);
  return fromStored({ ...stored, data: typed }, lower, shape);
}
