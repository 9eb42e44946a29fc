import fs from "node:fs";
import { dirname } from "node:path";
import { FileSystemError } from "@valiconf/core";
import { codeOf } from "../files/read.ts";
import type { Lock } from "./lock.ts";
import { copyPermissions } from "./permissions.ts";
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
  if (outcome === "renamed") syncFolder(dirname(file));
  return outcome === "renamed";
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
  try {
    const descriptor = fs.openSync(folder, "r");
    try {
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
  } catch {
    // Windows and some mounts cannot do this. The file is replaced, so the write has not failed.
  }
}
