import { failAt, type StoreContext, type StoredRecord } from "@valiconf/load";
import type { Gap } from "../editing/splice.ts";
import { readBytes } from "../files/read.ts";
import { type PreviewContext, trackerOf } from "../files/tracker.ts";
import { addRecord, readHistory, reserveId } from "./history-file.ts";
import { gapsToFill, withGaps } from "./history-gaps.ts";
import { targetOf } from "./location.ts";
import { lock } from "./lock.ts";
import { sleep } from "./sleep.ts";
import { editStored, type FileSnapshot, parseStored, type StoredFile } from "./stored-file.ts";
import { backUp, writeFile } from "./write-file.ts";

const MOST_TRIES = 8;

/** One config's view of the file. */
export class Session {
  /** The file as last read or written. */
  private last: FileSnapshot | undefined;
  /** Where the path leads, for as long as a write holds the lock. */
  private locked: string | undefined;

  constructor(
    private readonly file: string,
    private readonly encoding: string | undefined,
    private readonly context: StoreContext & PreviewContext,
  ) {}

  lock(): () => void {
    const target = targetOf(this.file);
    const { release } = lock(target);
    this.locked = target;
    return () => {
      this.locked = undefined;
      release();
    };
  }

  read(): FileSnapshot {
    const { last } = this;
    const lastBytes = last?.revision.bytes;
    let actual: Buffer | undefined;
    const readFile = (): Buffer | undefined => {
      actual = this.bytesOf(this.target());
      return actual;
    };
    if (this.locked) {
      // An editor that has truncated the file is about to fill it, and a write must not build on nothing.
      for (let waits = 0; readFile()?.length === 0 && lastBytes?.length && waits < 50; waits++)
        sleep(20);
    } else {
      const trusted = trackerOf(this.context).begin().read(this.file, readFile);
      // The watcher is waiting out a truncation. Its own stand-in may be older than the last write.
      if (last && trusted !== actual) return last;
    }
    if (last && sameBytes(actual, lastBytes)) return last;
    this.last = parseStored(this.file, actual, this.context, this.encoding);
    return this.last;
  }

  /** A lost lock alone is no reason to run a slow batch again. */
  commit(document: object, base: StoredFile, record: string | undefined): FileSnapshot | undefined {
    const gaps: Gap[] = [];
    const history = (): StoredRecord[] => readHistory(this.target(), this.context);
    const options = record
      ? { onGap: (gap: Gap) => gaps.push(gap), gapsToFill: gapsToFill(record, history) }
      : {};
    const edited = editStored(this.file, base, document, this.context, options);
    const held = lock(this.target());
    // The lock keeps out only those who take it, which an editor does not.
    const isUnchanged = (): boolean => sameBytes(this.bytesOf(held.file), base.bytes);
    try {
      for (let tries = 0; tries < MOST_TRIES; tries++) {
        held.regain();
        let id: number | undefined;
        const mayReplace = (): boolean => {
          if (record) id ??= reserveId(held.file, this.context);
          return isUnchanged();
        };
        if (writeFile(held.file, edited.revision.bytes as Buffer, held, mayReplace)) {
          if (record && id) addRecord(held, withGaps(record, gaps), id, this.context);
          this.last = edited;
          return edited;
        }
        if (!isUnchanged()) break;
      }
      return undefined;
    } finally {
      held.release();
    }
  }

  backUp({ bytes }: StoredFile, version: number): void {
    const held = lock(this.target());
    try {
      // If the file has changed, the commit will not replace it either.
      while (bytes && sameBytes(this.bytesOf(held.file), bytes) && !backUp(held, bytes, version)) {
        held.regain();
      }
    } finally {
      held.release();
    }
  }

  private target(): string {
    return this.locked ?? targetOf(this.file);
  }

  private bytesOf(target: string): Buffer | undefined {
    const fail = failAt({ source: "fileStore", file: this.file });
    return this.context.preview?.(target) ?? readBytes(target, this.context.maxBytes, fail);
  }
}

function sameBytes(a: Buffer | undefined, b: Uint8Array | undefined): boolean {
  return a && b ? a.equals(b) : a === b;
}
