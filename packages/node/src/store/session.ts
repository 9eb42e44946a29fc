import { setImmediate } from "node:timers";
import { ConfigError } from "@valiconf/core";
import { isPlain } from "@valiconf/core/loader";
import {
  type BuiltInStored,
  type Content,
  type Draft,
  failAt,
  type Migrations,
  migrate,
  type Saved,
  versionsOf,
} from "@valiconf/load";
import { readBytes } from "../files/read.ts";
import { type StandInContext, trackerOf } from "../files/tracker.ts";
import type { HistoryFile } from "./history-file.ts";
import { targetOf } from "./location.ts";
import { type Lock, lock } from "./lock.ts";
import { sleep } from "./sleep.ts";
import { editStored, parseStored, type StoredFile } from "./stored-file.ts";
import { backUp, writeFile } from "./write-file.ts";

const MOST_TRIES = 8;

/** One config's view of the file. */
export class Session {
  private readonly latest: number;
  /** The file as last read or written, and the content that was given for it. */
  private seen: { stored: StoredFile; content: Content } | undefined;
  /** Where the path leads, for as long as a write holds the lock. */
  private locked: string | undefined;

  constructor(
    private readonly file: string,
    private readonly migrations: Migrations,
    private readonly context: StandInContext,
    private readonly history: HistoryFile | undefined,
    private readonly encoding: string | undefined,
  ) {
    this.latest = versionsOf(migrations).at(-1) ?? 0;
  }

  lock(): () => void {
    const target = targetOf(this.file);
    const { release } = lock(target);
    this.locked = target;
    return () => {
      this.locked = undefined;
      release();
    };
  }

  load(): Content {
    const stored = this.read();
    if (stored === this.seen?.stored) return this.seen.content;
    if (!this.isBehind(stored)) return this.see(stored, stored.content);

    // Locked until the result is saved, so that of several processes only one runs the migrations.
    const { release } = lock(targetOf(this.file));
    const { signal } = this.context;
    const unlock = (): void => {
      signal.removeEventListener("abort", unlock);
      release();
    };
    signal.addEventListener("abort", unlock);
    setImmediate(unlock);
    const current = this.read();
    if (!this.isBehind(current)) {
      unlock();
      return this.see(current, current.content);
    }
    const { removed, modes } = current.content;
    const next = { data: migrate(this.file, current, this.migrations), removed, modes };
    // Lines are those of the file on disk, where a key that a migration moved has none yet.
    const content: Content = {
      ...editStored(this.file, current, next, this.latest, this.context).content,
      origin: (keys) => (this.seen?.stored ?? current).content.origin(keys),
      accepted: () => {
        if (this.seen?.stored === current && this.save(next, content)) this.seen.content = content;
        unlock();
      },
    };
    return this.see(current, content);
  }

  save(next: BuiltInStored, base: Content): Saved {
    if (base !== this.seen?.content) return undefined;
    const old = this.seen.stored;
    if (old.version > this.latest) {
      const reason = `${this.file} is at version ${old.version}, and this program knows only ${this.latest}, so it was not changed`;
      throw new ConfigError("newer_version", reason);
    }
    const edited = editStored(this.file, old, next, this.latest, this.context);
    const tryBackUp = (held: Lock): boolean =>
      !this.isBehind(old) ||
      !sameBytes(this.bytesOf(held.file), old.bytes) ||
      backUp(held, old.bytes as Buffer, old.version);
    const isSaved = this.rewrite(old.bytes, edited.bytes as Buffer, next.record, tryBackUp);
    return isSaved ? this.see(edited, edited.content) : undefined;
  }

  /** Gives `false` if the file has changed. A lost lock alone is no reason to run a slow batch again. */
  rewrite(
    old: Uint8Array | undefined,
    bytes: Uint8Array,
    record: Draft | undefined,
    tryBackUp: (held: Lock) => boolean = () => true,
  ): boolean {
    const held = lock(this.locked ?? targetOf(this.file));
    // The lock keeps out only those who take it, which an editor does not.
    const isUnchanged = (): boolean => sameBytes(this.bytesOf(held.file), old);
    try {
      for (let tries = 0; tries < MOST_TRIES; tries++) {
        held.regain();
        if (!tryBackUp(held)) continue;
        let id: number | undefined;
        const mayReplace = (): boolean => {
          id ??= record && this.history?.reserve(held.file);
          return isUnchanged();
        };
        if (writeFile(held.file, bytes, held, mayReplace)) {
          if (record && id) this.history?.add(held, record, id);
          return true;
        }
        if (!isUnchanged()) break;
      }
      return false;
    } finally {
      held.release();
    }
  }

  private read(): StoredFile {
    const last = this.seen?.stored;
    let actual: Buffer | undefined;
    const readFile = (): Buffer | undefined => {
      actual = this.bytesOf(this.locked ?? targetOf(this.file));
      return actual;
    };
    if (this.locked) {
      // An editor that has truncated the file is about to fill it, and a write must not build on nothing.
      for (let waits = 0; readFile()?.length === 0 && last?.bytes?.length && waits < 50; waits++)
        sleep(20);
    } else {
      const trusted = trackerOf(this.context).begin().read(this.file, readFile);
      // The watcher is waiting out a truncation. Its own stand-in may be older than the last write.
      if (last && trusted !== actual) return last;
    }
    return last && sameBytes(actual, last.bytes)
      ? last
      : parseStored(this.file, actual, this.context, this.encoding);
  }

  private bytesOf(target: string): Buffer | undefined {
    return (
      this.context.standIn?.(target) ??
      readBytes(target, this.context.maxBytes, failAt({ source: "fileStore", file: this.file }))
    );
  }

  private see(stored: StoredFile, content: Content): Content {
    this.seen = { stored, content };
    return content;
  }

  /** A blank file counts as a new one: an editor may be about to fill it. */
  private isBehind({ version, content, decoded }: StoredFile): boolean {
    return version < this.latest && isPlain(content.data ?? {}) && decoded.text.trim() !== "";
  }
}

function sameBytes(a: Buffer | undefined, b: Uint8Array | undefined): boolean {
  return a && b ? a.equals(b) : a === b;
}
