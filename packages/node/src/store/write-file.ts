import fs from "node:fs";
import { dirname } from "node:path";
import { FileSystemError } from "@valiconf/core";
import { attempt, codeOf } from "../files/read.ts";
import type { Lock } from "./lock.ts";
import { sleep } from "./sleep.ts";
import { discard, temporaryOf } from "./temporary.ts";

/** On Windows, a scanner or an editor that has the file open makes a rename fail for a moment. */
const PASSING = ["EPERM", "EACCES", "EBUSY"];
const MOST_RENAMES = 8;
const MOUNT_HINT =
  ". A file that is mounted by itself, as into a container, cannot be replaced: mount its folder";

/**
 * Replaces the store, or a file beside it, whole or not at all, and durably: temporary file, fsync,
 * rename, fsync of the folder. Gives `false` if the lock was lost, or if `mayReplace` refused: that has
 * the last word, just before the rename.
 */
export function writeFile(
  file: string,
  bytes: Uint8Array,
  lock: Lock,
  mayReplace: () => boolean = () => true,
): boolean {
  const temporary = temporaryOf(lock.file);
  let outcome: Outcome = "busy";
  try {
    fill(temporary, bytes, lock.file);
    // The lock is checked once the temporary file is there for a successor to sweep.
    for (let tries = 1; outcome === "busy" && mayReplace() && lock.isHeld(); tries++)
      outcome = rename(temporary, file, tries);
  } finally {
    if (outcome !== "renamed") discard(temporary);
  }
  // Windows and some mounts cannot do this. The file is replaced, so the write has not failed.
  if (outcome === "renamed") attempt(() => syncFolder(dirname(file)));
  return outcome === "renamed";
}

/**
 * Keeps the file as it was, as `FILE.v2.bak`. An earlier backup is never overwritten. Gives `false` if
 * the lock was lost.
 */
export function backUp(lock: Lock, bytes: Buffer, version: number): boolean {
  for (let count = 1; ; count++) {
    const backup = `${lock.file}.v${version}${count > 1 ? `-${count}` : ""}.bak`;
    if (!fs.existsSync(backup)) return writeFile(backup, bytes, lock);
    if (fs.readFileSync(backup).equals(bytes)) return true;
  }
}

type Outcome = "renamed" | "busy" | "swept";

function fill(temporary: string, bytes: Uint8Array, store: string): void {
  try {
    const old = fs.statSync(store, { throwIfNoEntry: false });
    // A rename would get past a read-only mode, which someone set for a reason.
    if (old) fs.accessSync(store, fs.constants.W_OK);
    const descriptor = fs.openSync(temporary, "wx", 0o600);
    try {
      copyPermissions(descriptor, old);
      fs.writeFileSync(descriptor, bytes);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
  } catch (cause) {
    throw new FileSystemError("write", store, cause);
  }
}

/** Gives an open file the store's mode and owner. Where there is no store yet, it is private. */
export function copyPermissions(descriptor: number, store: fs.Stats | undefined): void {
  const own = fs.fstatSync(descriptor);
  if (store && (own.uid !== store.uid || own.gid !== store.gid)) {
    try {
      fs.fchownSync(descriptor, store.uid, store.gid);
    } catch {
      // Only root may give a file away, but any member of the group may keep the group.
      attempt(() => fs.fchownSync(descriptor, -1, store.gid));
    }
  }
  const mode = store ? store.mode & 0o7777 : 0o600;
  if ((own.mode & 0o7777) !== mode) fs.fchmodSync(descriptor, mode);
}

function rename(temporary: string, file: string, tries: number): Outcome {
  try {
    fs.renameSync(temporary, file);
    return "renamed";
  } catch (cause) {
    if (codeOf(cause) === "ENOENT") return "swept";
    if (tries === MOST_RENAMES || !PASSING.includes(codeOf(cause) ?? "")) {
      const error = new FileSystemError("rename", file, cause);
      if (codeOf(cause) === "EBUSY") error.message += MOUNT_HINT;
      throw error;
    }
    sleep(2 ** tries);
    return "busy";
  }
}

function syncFolder(folder: string): void {
  const descriptor = fs.openSync(folder, "r");
  try {
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
