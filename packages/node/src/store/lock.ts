// The lock is an empty file, `FILE.lock`, made with `wx`. Lock libraries either install signal handlers
// or cannot wait synchronously, and every release must follow this same protocol to share a file.
import fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { FileSystemError } from "@valiconf/core";
import { codeOf } from "../files/read.ts";
import { sleep } from "./sleep.ts";
import { isTemporaryOf } from "./write-file.ts";

/** A lock this old belongs to a process that died. Version 0.1.0 dates its locks up to 1 s ahead. */
const STALE = 2000;
const PATIENCE = 15_000;
/** Windows answers `EPERM` for a file that is being deleted. One that lasts is a real refusal. */
const MOST_DENIALS = 100;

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
  let denials = 0;
  for (let tries = 0; performance.now() < deadline; tries++) {
    try {
      const taken = create(`${file}.lock`) ?? takeOver(file);
      if (taken) return taken;
      denials = 0;
    } catch (cause) {
      const mayPass = codeOf(cause) === "EPERM" && ++denials < MOST_DENIALS;
      if (!mayPass) throw new FileSystemError("lock", file, cause);
    }
    sleep(Math.random() * Math.min(1 + tries, 10));
  }
  const cause = new Error(`another process has held ${file}.lock for ${PATIENCE / 1000} s`);
  throw new FileSystemError("lock", file, cause);
}

/** Under a second lock, or of two who found the lock stale, one could remove the other's new one. */
function takeOver(file: string): Lock | undefined {
  const guard = isStale(`${file}.lock`) && replaceIfStale(`${file}.takeover.lock`);
  if (!guard) return undefined;
  try {
    const taken = replaceIfStale(`${file}.lock`);
    if (taken) removeTemporaries(file);
    return taken;
  } finally {
    guard.release();
  }
}

function replaceIfStale(path: string): Lock | undefined {
  if (isStale(path)) fs.rmSync(path, { force: true });
  return create(path);
}

function isStale(path: string): boolean {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  // A lock from the future was made before the clock was set back.
  return !!stats && Math.abs(Date.now() - stats.mtimeMs) > STALE;
}

/** What the process that died was writing. */
function removeTemporaries(file: string): void {
  const folder = dirname(file);
  for (const name of fs.readdirSync(folder)) {
    if (isTemporaryOf(basename(file), name)) fs.rmSync(join(folder, name), { force: true });
  }
}

/** Gives `undefined` if the lock exists. */
function create(path: string): Lock | undefined {
  let descriptor: number;
  try {
    descriptor = fs.openSync(path, "wx", 0o600);
  } catch (error) {
    if (codeOf(error) === "ENOENT") fs.mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    else if (codeOf(error) !== "EEXIST") throw error;
    return undefined;
  }
  fs.closeSync(descriptor);
  const identity = identityOf(path);
  const isHeld = (): boolean => identityOf(path) === identity;
  const release = (): void => {
    try {
      if (isHeld()) fs.unlinkSync(path);
    } catch {
      // The write is on disk by now, and a lock left behind only goes stale.
    }
  };
  return { isHeld, release };
}

/** An inode may be used again, but whoever takes a lock over makes theirs seconds later. */
function identityOf(path: string): string {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  return `${stats?.ino} ${stats?.mtimeMs}`;
}
