// What an admin may see of the history, and take back.
import type { BatchOptions, ReadableNode } from "@valiconf/core";
import { equal, formatPath, type Keys, parsePath, pick, valueAt } from "@valiconf/core/loader";
import {
  type ChangeRecord,
  currentPath,
  entryOf,
  goBack,
  type Retreat,
  recordsOf,
  reverting,
  savedValuesOf,
  undoing,
} from "@valiconf/load";
import type { Entry } from "../protocol.ts";
import type { Editable } from "./editable.ts";
import { refuse } from "./refusal.ts";

type Config = ReadableNode<unknown>;

export async function visibleHistory(config: Config, editable: Editable): Promise<Entry[] | null> {
  if (!savedValuesOf(config).keepsHistory) return null;
  const records = await recordsOf(config);
  return records.flatMap((record) => visibleEntry(record, config, editable) ?? []);
}

function visibleEntry(record: ChangeRecord, config: Config, editable: Editable): Entry | undefined {
  const { renames } = savedValuesOf(config);
  const entry = entryOf(record, config);
  const changes = entry.changes.flatMap(({ path, before, after }) => {
    const keys = currentPath(renames, parsePath(path));
    const parts = editable.partsOf(keys, [before, after]).map((part) => {
      const inside = part.slice(keys.length);
      return {
        path: formatPath(part),
        before: valueAt(before, inside),
        after: valueAt(after, inside),
      };
    });
    // A secret that was replaced looks the same before and after.
    return editable.covers(keys) ? parts : parts.filter((part) => !equal(part.before, part.after));
  });
  if (!changes.length) return undefined;
  const isWithheld = record.changes.some(({ withheld }) => withheld);
  const canUndo = !isWithheld && isAllEditable(record, config, editable);
  return { ...entry, time: record.time, changes, canUndo };
}

function isAllEditable(record: ChangeRecord, config: Config, editable: Editable): boolean {
  const { renames } = savedValuesOf(config);
  const marker = [record.added, record.dropped].flatMap((part) => [
    ...(part?.removed ?? []),
    ...(part?.modes.map((mark) => pick(mark, "keys") as Keys) ?? []),
  ]);
  const paths = [...record.changes.map(({ keys }) => keys), ...marker];
  return paths.every((keys) => editable.covers(currentPath(renames, keys)));
}

/** Going back passes over the changes that this page never shows, which stay as they are. */
export async function takeBack(
  config: Config,
  editable: Editable,
  command: { undo: number } | { revertTo: number },
  note: BatchOptions,
): Promise<void> {
  const isVisible = (record: ChangeRecord): boolean => !!visibleEntry(record, config, editable);
  const planOf = (all: ChangeRecord[]): Retreat => {
    if ("undo" in command) return undoing(all, config, command.undo);
    const retreat = reverting(all, config, command.revertTo);
    return { ...retreat, records: retreat.records.filter(isVisible) };
  };
  await goBack(config, note, (all) => {
    const retreat = planOf(all);
    const mixed = retreat.records.find((record) => !isAllEditable(record, config, editable));
    if (!mixed) return retreat;
    return refuse(
      403,
      "not_editable",
      `Change ${mixed.id} is of settings that cannot be edited here`,
    );
  });
}
