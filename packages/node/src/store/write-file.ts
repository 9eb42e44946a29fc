import fs from "node:fs";
import { dirname } from "node:path";
import { FileSystemError } from "@valiconf/core";
import { attempt, codeOf } from "../files/read.ts";
import { noteReplaced } from "./acl.ts";
import type { Lock } from "./lock.ts";
import { copyPermissions, isConfined, isNotOffered } from "./permissions.ts";
import { sleep } from "./sleep.ts";
import { discard, temporaryOf } from "./temporary.ts";

/** On Windows, a scanner or an editor that has the file open makes a rename fail for a moment. */
const PASSING = ["EPERM", "EACCES", "EBUSY"];
const MOST_RENAMES = 8;
const MOUNT_HINT =
  ". A file that is mounted by itself, as into a container, cannot be replaced: mount its folder";

/** The bytes, or a function that writes them. */
type Content = Uint8Array | ((descriptor: number) => void);

/**
 * Replaces the store, or a file beside it, whole or not at all, and durably: temporary file, fsync,
 * rename, fsync of the folder. Gives `false` if the lock was lost, or if `mayReplace` refused: that has
 * the last word, just before the rename.
 */
export function writeFile(
  file: string,
  content: Content,
  lock: Lock,
  mayReplace: () => boolean = () => true,
): boolean {
  const temporary = temporaryOf(lock.file);
  let outcome: Outcome = "busy";
  try {
    fill(temporary, content, lock.file);
    // The lock is checked once the temporary file is there for a successor to sweep.
    for (let tries = 1; outcome === "busy" && mayReplace() && lock.isHeld(); tries++)
      outcome = rename(temporary, file, tries);
  } finally {
    if (outcome !== "renamed") discard(temporary);
  }
  if (outcome !== "renamed") return false;
  attempt(() => noteReplaced(file));
  // Windows and some mounts cannot do this. The file is replaced, so the write has not failed.
  attempt(() => syncFolder(dirname(file)));
  return true;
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

function fill(temporary: string, content: Content, store: string): void {
  const { O_WRONLY, O_CREAT, O_EXCL, W_OK } = fs.constants;
  try {
    // A rename would get past a read-only mode, which someone set for a reason.
    if (fs.existsSync(store)) fs.accessSync(store, W_OK);
    const descriptor = fs.openSync(temporary, O_WRONLY | O_CREAT | O_EXCL | syncFlag(), 0o600);
    try {
      copyPermissions(store, { path: temporary, descriptor });
      if (typeof content === "function") content(descriptor);
      else fs.writeFileSync(descriptor, content);
      flush(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
  } catch (cause) {
    throw new FileSystemError("write", store, cause);
  }
}

/** Where `fsync` is forbidden, this flag makes each write wait for the disk. */
export function syncFlag(): number {
  return isConfined() ? fs.constants.O_SYNC : 0;
}

/** A mount that cannot do this is written to all the same. One that tried and failed is not. */
export function flush(descriptor: number): void {
  try {
    fs.fsyncSync(descriptor);
  } catch (error) {
    if (!isNotOffered(error)) throw error;
  }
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
