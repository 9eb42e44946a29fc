// The lock is an empty file, `FILE.lock`, made with `wx`. Lock libraries either install signal handlers
// or cannot wait synchronously, and every release must follow this same protocol to share a file.
//
// A holder may be stopped at any moment and lose the lock, so holding it proves little. Two rules keep
// writes safe: whoever gets the lock sweeps the temporary files, and a writer checks that it holds the lock
// after making its own. So a former holder either fails that check, or has nothing left to rename.
import fs from "node:fs";
import { dirname } from "node:path";
import { FileSystemError } from "@valiconf/core";
import { attempt, codeOf } from "../files/read.ts";
import { sleep } from "./sleep.ts";
import { discard, sweepTemporaries, temporaryOf } from "./temporary.ts";

/** A lock that stays the same for this long is taken over. */
const STALE = 2000;
const PATIENCE = 15_000;
/** Windows answers `EPERM` for a file that is being deleted. One that lasts is a real refusal. */
const MOST_DENIALS = 100;
const MOST_LOSSES = 8;

export interface Lock {
  /** The store that is locked. */
  file: string;
  /** False if this process was so slow that another took the lock for stale. */
  isHeld(): boolean;
  /** Takes the lock again, if it was lost. */
  regain(): void;
  release(): void;
}

/** Locks that this thread holds. It cannot wait for itself, so it shares them. */
const held = /* @__PURE__ */ new Map<string, { users: number; losses: number; identity: string }>();

/** Waits, blocking the thread, for `FILE.lock`. */
export function lock(file: string): Lock {
  const shared = held.get(file) ?? { users: 0, losses: 0, identity: acquire(file, STALE) };
  held.set(file, shared);
  shared.users++;
  let isReleased = false;
  return {
    file,
    isHeld: () => isHeld(file, shared.identity),
    regain() {
      if (isHeld(file, shared.identity)) return;
      if (++shared.losses > MOST_LOSSES) {
        throw new FileSystemError("lock", file, `others took it over ${MOST_LOSSES} times`);
      }
      // It waits longer, or two writers on a slow disk would take the lock from each other in turn.
      shared.identity = acquire(file, STALE * Math.min(1 + shared.losses, 5));
    },
    release() {
      if (isReleased) return;
      isReleased = true;
      if (--shared.users) return;
      held.delete(file);
      remove(file, shared.identity);
    },
  };
}

function acquire(file: string, staleAfter: number): string {
  let identity: string | undefined;
  try {
    identity = waitFor(file, staleAfter);
    sweepTemporaries(file);
    return identity;
  } catch (cause) {
    if (identity) remove(file, identity);
    throw new FileSystemError("lock", file, cause);
  }
}

/** Time is the sum of its own pauses: clocks may disagree, and a waiter may itself be stopped. */
function waitFor(file: string, staleAfter: number): string {
  const path = `${file}.lock`;
  let rival = { identity: "", since: 0 };
  let denials = 0;
  for (let waited = 0; waited < PATIENCE; ) {
    try {
      const created = create(path);
      if (created) return created;
      const stats = fs.lstatSync(path, { throwIfNoEntry: false });
      if (identityOf(stats) !== rival.identity)
        rival = { identity: identityOf(stats), since: waited };
      const taken = stats && waited - rival.since >= staleAfter && takeOver(file, stats);
      if (taken) return taken;
      denials = 0;
    } catch (error) {
      if (codeOf(error) !== "EPERM" || ++denials === MOST_DENIALS) throw error;
    }
    const pause = Math.random() * Math.min(1 + waited, 10);
    sleep(pause);
    waited += pause;
  }
  throw new Error(`other processes have held ${path} for ${PATIENCE / 1000} s`);
}

/** By a rename, so that there is no moment without a lock. */
function takeOver(file: string, stale: fs.Stats): string | undefined {
  if (!stale.isFile() || stale.size > 0) {
    throw new Error(
      `${file}.lock is not this program's lock, which is an empty file. Move it away`,
    );
  }
  const temporary = temporaryOf(file);
  try {
    const identity = create(temporary);
    fs.renameSync(temporary, `${file}.lock`);
    return identity;
  } catch (error) {
    discard(temporary);
    // Another waiter came first, and swept it.
    if (codeOf(error) === "ENOENT") return undefined;
    throw error;
  }
}

/** Gives the new file's identity, or `undefined` if the name is taken. */
function create(path: string): string | undefined {
  let descriptor: number;
  try {
    descriptor = fs.openSync(path, "wx", 0o600);
  } catch (error) {
    if (codeOf(error) === "ENOENT") fs.mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    else if (codeOf(error) !== "EEXIST") throw error;
    return undefined;
  }
  try {
    date(descriptor);
    // Not by its path, which may lead to a successor's lock by now.
    return identityOf(fs.fstatSync(descriptor));
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Versions 0.1.0 and 0.2.0 compare the date with their clock, from which the volume's may differ. */
function date(descriptor: number): void {
  // The fraction tells apart two locks that get one inode within a millisecond.
  const seconds = (Date.now() + Math.random()) / 1000;
  // Some mounts let nobody set a date. The volume's own will do.
  attempt(() => fs.futimesSync(descriptor, seconds, seconds));
}

function isHeld(file: string, identity: string): boolean {
  try {
    return identityOf(fs.lstatSync(`${file}.lock`, { throwIfNoEntry: false })) === identity;
  } catch (cause) {
    throw new FileSystemError("lock", file, cause);
  }
}

function remove(file: string, identity: string): void {
  // The write is on disk by now, and a lock left behind only goes stale.
  attempt(() => isHeld(file, identity) && fs.unlinkSync(`${file}.lock`));
}

function identityOf(stats: fs.Stats | undefined): string {
  return `${stats?.ino} ${stats?.mtimeMs}`;
}
