// `FILE.history` has a line of JSON for each record, and before it one that reserves the record's id.
// The id is taken before the store is replaced, so ids are in the order of the changes. The record is
// added afterwards, so none tells of a change that was not made.
import fs from "node:fs";
import { numberedRecord, type SourceContext, type StoredRecord } from "@valiconf/load";
import { isAbsent } from "../files/read.ts";
import type { Lock } from "./lock.ts";
import { copyPermissions, writeFile } from "./write-file.ts";

/** What was learnt of the file, so that a write reads only what has been added since. */
interface Summary {
  /** The last line that was read, and where it starts. If it is still there, so is all before it. */
  last: Buffer;
  start: number;
  highest: number;
  records: number;
}

const UNREAD: Summary = { last: /* @__PURE__ */ Buffer.alloc(0), start: 0, highest: 0, records: 0 };
const NEWLINE = 10;

/** The history beside one store. Trouble with it is a warning: it never stops a write. */
export class HistoryFile {
  private summary = UNREAD;

  constructor(
    private readonly size: number,
    private readonly context: SourceContext,
  ) {}

  /** The id for the change that is about to be saved. */
  reserve(store: string): number | undefined {
    return orWarn(this.context, store, "this change is not recorded", () =>
      withHistory(store, "append", (descriptor) => {
        copyPermissions(descriptor, fs.statSync(store, { throwIfNoEntry: false }));
        this.catchUp(descriptor, store);
        const id = this.summary.highest + 1;
        this.append(descriptor, reservation(id));
        return id;
      }),
    );
  }

  /** Records a change that has been saved. */
  add(lock: Lock, record: string, id: number): void {
    orWarn(this.context, lock.file, "this change may not be recorded", () => {
      for (;;) {
        withHistory(lock.file, "append", (descriptor) => {
          this.catchUp(descriptor, lock.file);
          this.append(descriptor, numberedRecord(record, id));
          fs.fdatasyncSync(descriptor);
        });
        if (lock.isHeld()) return;
        // Whoever took the lock over may have trimmed the file without this record. Readers drop repeats.
        lock.regain();
      }
    });
    // Not at every write, as it rewrites the whole file.
    if (this.summary.records + 1 <= this.size * 1.1) return;
    orWarn(this.context, lock.file, "its oldest changes stay", () => trim(lock, this.size));
  }

  private catchUp(descriptor: number, store: string): void {
    let known = this.summary;
    let bytes = readFrom(descriptor, known.start);
    if (!bytes.subarray(0, known.last.length).equals(known.last)) {
      known = UNREAD;
      bytes = readFrom(descriptor, 0);
    }
    const lines = linesOf(bytes.subarray(known.last.length));
    if (lines.some(({ id }) => !id)) {
      this.context.warn("part of the history is damaged", { file: `${store}.history` });
    }
    const lastStart = bytes.subarray(0, -1).lastIndexOf(NEWLINE) + 1;
    this.summary = {
      last: Buffer.from(bytes.subarray(lastStart)),
      start: known.start + lastStart,
      highest: highestOf(lines, known.highest),
      records: known.records + lines.filter(({ isReservation }) => !isReservation).length,
    };
  }

  private append(descriptor: number, line: string): void {
    const isTorn = (this.summary.last.at(-1) ?? NEWLINE) !== NEWLINE;
    fs.writeFileSync(descriptor, `${isTorn ? "\n" : ""}${line}\n`);
  }
}

/** Each record. Damaged lines are among them, for the reader to warn of. */
export function readHistory(store: string, context: SourceContext): StoredRecord[] {
  const lines = orWarn(context, store, "it is taken as empty", () => readLines(store)) ?? [];
  return lines.filter(({ isReservation }) => !isReservation);
}

/** If the lock is lost meanwhile, nothing is replaced, and a later write trims. */
function trim(lock: Lock, size: number): void {
  const lines = readLines(lock.file);
  const records = lines.filter(({ id, isReservation }) => id && !isReservation);
  const byId = new Map(records.map((line) => [line.id, line]));
  const kept = [...byId.values()].sort((a, b) => a.id - b.id).slice(-size);
  // A slow writer may still come with the record for the highest id.
  const texts = [...kept.map(({ text }) => text), reservation(highestOf(lines, 0))];
  writeFile(`${lock.file}.history`, Buffer.from(`${texts.join("\n")}\n`), lock);
}

interface Line {
  text: string;
  /** 0 if the line is damaged. */
  id: number;
  isReservation: boolean;
}

function reservation(id: number): string {
  return `{"reserved":${id}}`;
}

function highestOf(lines: Line[], least: number): number {
  return lines.reduce((highest, { id }) => Math.max(highest, id), least);
}

function linesOf(bytes: Buffer): Line[] {
  const texts = bytes.toString().split("\n");
  return texts.filter((text) => text.trim()).map(parseLine);
}

function parseLine(text: string): Line {
  try {
    const { reserved, id = reserved } = JSON.parse(text);
    if (Number.isInteger(id) && id > 0 && id < 1e15) return { text, id, isReservation: !!reserved };
  } catch {
    // It is damaged, like a line with no id.
  }
  return { text, id: 0, isReservation: false };
}

function readLines(store: string): Line[] {
  try {
    return withHistory(store, "read", (descriptor) => linesOf(readFrom(descriptor, 0)));
  } catch (error) {
    if (isAbsent(error)) return [];
    throw error;
  }
}

function readFrom(descriptor: number, start: number): Buffer {
  const bytes = Buffer.allocUnsafe(Math.max(fs.fstatSync(descriptor).size - start, 0));
  return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, bytes.length, start));
}

function withHistory<T>(store: string, use: "read" | "append", work: (descriptor: number) => T): T {
  const { O_RDONLY, O_RDWR, O_APPEND, O_CREAT, O_NOFOLLOW, O_NONBLOCK } = fs.constants;
  const access = use === "read" ? O_RDONLY : O_RDWR | O_APPEND | O_CREAT;
  // A link would have another file written to and given the store's owner. A pipe would block.
  const descriptor = fs.openSync(`${store}.history`, access | O_NOFOLLOW | O_NONBLOCK, 0o600);
  try {
    if (!fs.fstatSync(descriptor).isFile()) throw new Error("it is not a regular file");
    return work(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function orWarn<T>(
  context: SourceContext,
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
