// `FILE.history` has a line of JSON for each record, and before it one that reserves the record's id.
// The id is taken before the store is replaced, so ids are in the order of the changes. The record is
// added afterwards, so none tells of a change that was not made.
import fs from "node:fs";
import { numberedRecord, type StoreContext, type StoredRecord } from "@valiconf/load";
import { attempt, isAbsent } from "../files/read.ts";
import { type Line, linesFromEnd, NEWLINE, readRange } from "./lines.ts";
import type { Lock } from "./lock.ts";
import { copyPermissions } from "./permissions.ts";
import { flush, syncFlag, writeFile } from "./write-file.ts";

/** The highest id may not be on the last line, as a writer that was paused adds its own late. */
const LAST_LINES = 16;

/** The id for the change that is about to be saved. */
export function reserveId(store: string, context: StoreContext): number | undefined {
  return orWarn(context, store, "this change is not recorded", () =>
    withHistory(store, "append", (descriptor) => {
      copyPermissions(store, { path: `${store}.history`, descriptor });
      const id = highestId(descriptor) + 1;
      append(descriptor, reservation(id));
      return id;
    }),
  );
}

/** Records a change that has been saved. */
export function addRecord(lock: Lock, record: string, id: number, context: StoreContext): void {
  orWarn(context, lock.file, "this change may not be recorded", () => {
    for (;;) {
      withHistory(lock.file, "append", (descriptor) => {
        append(descriptor, numberedRecord(record, id));
        flush(descriptor);
      });
      if (lock.isHeld()) return;
      // Whoever took the lock over may have trimmed the file without this record. Readers drop repeats.
      lock.regain();
    }
  });
  // Not at every write, as it rewrites the whole file.
  const size = context.history;
  const isTrimDue = id > size && id % (Math.floor(size / 10) + 1) === 0;
  if (isTrimDue) orWarn(context, lock.file, "its oldest changes stay", () => trim(lock, size));
}

/** Each record. Damaged lines are among them, for the reader to warn of. */
export function readHistory(store: string, context: StoreContext): StoredRecord[] {
  const recordsIn = (descriptor: number): StoredRecord[] =>
    Array.from(linesFromEnd(descriptor), (line) => ({ ...entryOf(line), text: line.text }))
      .filter(({ isReservation }) => !isReservation)
      .reverse();
  const read = (): StoredRecord[] => {
    try {
      return withHistory(store, "read", recordsIn);
    } catch (error) {
      if (isAbsent(error)) return [];
      throw error;
    }
  };
  return orWarn(context, store, "it is taken as empty", read) ?? [];
}

function highestId(descriptor: number): number {
  const ids: number[] = [];
  for (const line of linesFromEnd(descriptor)) {
    const { id } = entryOf(line);
    if (id) ids.push(id);
    if (ids.length === LAST_LINES) break;
  }
  return Math.max(0, ...ids);
}

function append(descriptor: number, line: string): void {
  const { size } = fs.fstatSync(descriptor);
  const isTorn = size > 0 && readRange(descriptor, size - 1, size)[0] !== NEWLINE;
  fs.writeFileSync(descriptor, `${isTorn ? "\n" : ""}${line}\n`);
}

/** Holds one record at a time. If the lock is lost meanwhile, nothing is replaced. */
function trim(lock: Lock, size: number): void {
  const copyLatest = (from: number, to: number): void => {
    const entries = Array.from(linesFromEnd(from), entryOf).sort((a, b) => a.id - b.id);
    const records = entries.filter(({ id, isReservation }) => id && !isReservation);
    const byId = new Map(records.map((record) => [record.id, record]));
    for (const { start, end } of [...byId.values()].slice(-size)) {
      fs.writeFileSync(to, `${readRange(from, start, end)}\n`);
    }
    // A slow writer may still come with the record for the highest id.
    fs.writeFileSync(to, `${reservation(entries.at(-1)?.id ?? 0)}\n`);
  };
  const fill = (to: number): void => withHistory(lock.file, "read", (from) => copyLatest(from, to));
  writeFile(`${lock.file}.history`, fill, lock);
}

interface Entry extends Omit<Line, "text"> {
  /** 0 if the line is damaged. */
  id: number;
  isReservation: boolean;
}

function entryOf({ text, start, end }: Line): Entry {
  const parsed = attempt(() => JSON.parse(text));
  const id = parsed?.id ?? parsed?.reserved;
  if (!Number.isInteger(id) || id < 1 || id >= 1e15) {
    return { start, end, id: 0, isReservation: false };
  }
  return { start, end, id, isReservation: Boolean(parsed.reserved) };
}

function reservation(id: number): string {
  return `{"reserved":${id}}`;
}

function withHistory<T>(store: string, use: "read" | "append", work: (descriptor: number) => T): T {
  const { O_RDONLY, O_RDWR, O_APPEND, O_CREAT, O_NOFOLLOW, O_NONBLOCK } = fs.constants;
  const access = use === "read" ? O_RDONLY : O_RDWR | O_APPEND | O_CREAT | syncFlag();
  // A link would have another file written to and given the store's owner. A pipe would block.
  const descriptor = fs.openSync(`${store}.history`, access | O_NOFOLLOW | O_NONBLOCK, 0o600);
  try {
    if (!fs.fstatSync(descriptor).isFile()) throw new Error("it is not a regular file");
    return work(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Trouble with the history is a warning: it never stops a write. */
function orWarn<T>(
  context: StoreContext,
  store: string,
  outcome: string,
  work: () => T,
): T | undefined {
  try {
    return work();
  } catch (error) {
    const message = `the history cannot be used, so ${outcome}: ${(error as Error).message}`;
    context.warn(message, { file: `${store}.history` });
    return undefined;
  }
}
