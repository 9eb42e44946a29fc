import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { FileSystemError } from "@valiconf/core";
import { perObject } from "@valiconf/core/loader";
import type { SourceContext } from "@valiconf/load";
import { attempt, codeOf, isAbsent } from "./read.ts";

/** Something on disk that a source's result depends on. */
export interface Observed {
  path: string;
  isFolder: boolean;
  /** What it looked like when it was read, and how to look again. */
  seen: string;
  look(): string;
  bytes?: Buffer;
}

export interface PreviewContext extends SourceContext {
  /**
   * Set while `migrate` tries its edits: the bytes to read in place of a file's own. No .env file then
   * hides the lines of another, as not every machine has them all.
   */
  preview?: (path: string) => Buffer | undefined;
}

export const ABSENT = "absent";
export const EMPTY = "empty";
/** How long a writer may take to fill a file that it has truncated, in milliseconds. */
export const REWRITE_TIME = 1500;

/** Reads files for one source, and remembers what it read so that a watcher knows where to look. */
export class Tracker {
  observed = new Map<string, Observed>();
  watched = false;
  private previous = new Map<string, Observed>();

  constructor(readonly context: PreviewContext) {}

  /** Starts a load, after which only what it reads is watched. */
  begin(): this {
    this.previous = this.observed;
    this.observed = new Map();
    return this;
  }

  read(path: string, readFile: () => Buffer | undefined): Buffer | undefined {
    const before = this.observed.get(path) ?? this.previous.get(path);
    const entry = observeFile(path);
    this.observed.set(path, entry);
    entry.bytes = readFile();
    const wasEmptied = entry.bytes?.length === 0 && before?.bytes?.length;
    // Caught between a writer's truncate and its write. A watcher tells when the wait is over.
    if (wasEmptied && (this.watched || isJustWritten(path))) {
      this.observed.set(path, before);
      return before.bytes;
    }
    return entry.bytes;
  }

  /** The names in a folder that `pattern` matches. Others may come and go unnoticed. */
  list(path: string, pattern: RegExp): string[] {
    const names = (): string[] =>
      readdirSync(path)
        .filter((name) => pattern.test(name))
        .sort();
    let listed = ABSENT;
    const look = (): string =>
      orFailure(() => {
        const now = names();
        if ((now.join("/") || ABSENT) === listed) return listed;
        // A file that has just appeared may still be growing.
        return now.map((name) => `${name} ${signature(join(path, name))}`).join("/") || ABSENT;
      });
    const entry: Observed = { path, isFolder: true, seen: ABSENT, look };
    this.observed.set(`${path}\0${pattern}`, entry);
    try {
      const found = names();
      listed = found.join("/") || ABSENT;
      entry.seen = listed;
      return found;
    } catch (error) {
      if (isAbsent(error)) return [];
      entry.seen = look();
      throw new FileSystemError("read", path, error);
    }
  }
}

function isJustWritten(path: string): boolean {
  const written = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return Math.abs(Date.now() - written) < REWRITE_TIME;
}

/** The coarsest step of a file system's clock, in milliseconds. */
const TICK = 2000;

/** A steady clock. The first use of `performance` would add a millisecond or two to every start. */
const milliseconds = (): number => process.uptime() * 1000;

/**
 * Looks before the file is read, so that a change in between is noticed later. A write of the same
 * size in the same tick leaves the signature as it was, so until the tick is over bytes are compared.
 */
function observeFile(path: string): Observed {
  const first = signature(path);
  const tickEnd = milliseconds() + TICK;
  let inDoubt = first !== EMPTY;
  let rewritten = false;
  const look = (): string => {
    const now = signature(path);
    const { bytes } = entry;
    if (now !== first || !bytes) return now;
    if (inDoubt && !rewritten) {
      inDoubt = milliseconds() < tickEnd;
      rewritten = attempt(() => !bytes.equals(readFileSync(path))) === true;
    }
    return rewritten ? `${now} rewritten` : now;
  };
  const entry: Observed = { path, isFolder: false, seen: first, look };
  return entry;
}

/** Whether another file has taken the place of one, as by a rename, between two looks at it. */
export function isReplaced({ isFolder }: Observed, before: string, now: string): boolean {
  const [oldInode, newInode] = [before, now].map((look) => /^\d+/.exec(look)?.[0]);
  return !isFolder && !!oldInode && !!newInode && oldInode !== newInode;
}

/** Follows links, so that a repointed one counts as a change. */
function signature(path: string): string {
  return orFailure(() => {
    const { ino, size, mtimeNs, ctimeNs } = statSync(path, { bigint: true });
    return size ? `${ino} ${size} ${mtimeNs} ${ctimeNs}` : EMPTY;
  });
}

function orFailure(look: () => string): string {
  try {
    return look();
  } catch (error) {
    return isAbsent(error) ? ABSENT : String(codeOf(error));
  }
}

export const trackerOf = /* @__PURE__ */ perObject(
  (context: SourceContext) => new Tracker(context),
);
