import {
  closeSync,
  mkdirSync,
  openSync,
  readdirSync,
  rmSync,
  type Stats,
  statSync,
  unlinkSync,
  utimesSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { FileSystemError } from "@valiconf/core";
import { lockfile } from "@valiconf/node/libraries";
import { codeOf } from "../files/read.ts";
import { sleep } from "./sleep.ts";
import { isTemporaryOf } from "./write-file.ts";

/** A lock this old belongs to a process that died. The library dates a lock up to 1 s ahead. */
const STALE = 2000;
const PATIENCE = 15_000;

export interface Lock {
  /** False if this process was so slow that another took the lock for stale. */
  isHeld(): boolean;
  release(): void;
}

/** Locks that this thread holds. It cannot wait for itself, so it shares them. */
const held = /* @__PURE__ */ new Map<string, { users: number; lock: Lock }>();

/** Waits, blocking the thread, for `FILE.lock`. */
export function lock(file: string): Lock {
  const shared = held.get(file) ?? { users: 0, lock: acquire(file) };
  held.set(file, shared);
  shared.users++;
  let isReleased = false;
  return {
    isHeld: shared.lock.isHeld,
    release() {
      if (isReleased) return;
      isReleased = true;
      if (--shared.users) return;
      held.delete(file);
      shared.lock.release();
    },
  };
}

function acquire(file: string): Lock {
  const deadline = performance.now() + PATIENCE;
  try {
    for (let tries = 0; performance.now() < deadline; tries++) {
      const taken = tryLock(file, Infinity) ?? takeOver(file);
      if (taken) return taken;
      sleep(Math.random() * Math.min(1 + tries, 10));
    }
    throw new Error(`another process has held ${file}.lock for ${PATIENCE / 1000} s`);
  } catch (cause) {
    throw new FileSystemError("lock", file, cause);
  }
}

/** Under a second lock, or of two who found the lock stale, one could remove the other's new one. */
function takeOver(file: string): Lock | undefined {
  const stats = statSync(`${file}.lock`, { throwIfNoEntry: false });
  // A lock from the future was made before the clock was set back.
  const age = Date.now() - (stats?.mtimeMs ?? Date.now());
  const guard = Math.abs(age) > STALE && tryLock(`${file}.takeover`, STALE);
  if (!guard) return undefined;
  try {
    if (age < 0) utimesSync(`${file}.lock`, 0, 0);
    const taken = tryLock(file, STALE);
    for (const name of taken ? readdirSync(dirname(file)) : []) {
      if (isTemporaryOf(basename(file), name)) rmSync(join(dirname(file), name), { force: true });
    }
    return taken;
  } finally {
    guard.release();
  }
}

function tryLock(file: string, stale: number): Lock | undefined {
  const lockFile = `${file}.lock`;
  const identityOf = (stats: Stats | undefined): string => `${stats?.ino} ${stats?.mtimeMs}`;
  let identity: string | undefined;
  let isOurs = false;
  const isHeld = (): boolean =>
    identityOf(statSync(lockFile, { throwIfNoEntry: false })) === identity;
  const fs = {
    // An empty file is as exclusive as the library's folder, and gives each fsync no block to journal.
    mkdirSync: (path: string): void => closeSync(openSync(path, "wx", 0o600)),
    statSync(path: string): Stats {
      const stats = statSync(path);
      // The library looks at the lock after each time that it dates it.
      if (isOurs) identity = identityOf(stats);
      isOurs = false;
      return stats;
    },
    utimesSync(path: string, accessed: Date, modified: Date): void {
      utimesSync(path, accessed, modified);
      isOurs = true;
    },
    rmdirSync(path: string): void {
      // The library would remove the lock of whoever took ours over.
      if (identity === undefined || isHeld()) unlinkSync(path);
    },
  };
  try {
    const options = {
      stale,
      update: STALE / 2,
      realpath: false,
      fs,
      onCompromised: (): void => {},
    };
    const unlock = lockfile().lockSync(file, options);
    return { isHeld, release: () => ignoringFailure(unlock) };
  } catch (error) {
    if (codeOf(error) === "ELOCKED") return undefined;
    if (codeOf(error) !== "ENOENT") throw error;
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    return undefined;
  }
}

/** The write is on disk by now, and a lock left behind only goes stale. */
function ignoringFailure(unlock: () => void): void {
  try {
    unlock();
  } catch {}
}
