import fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { FileSystemError } from "@valiconf/core";
import { codeOf } from "../files/read.ts";
import { sleep } from "./sleep.ts";

/** On Windows, a scanner or an editor that has the file open makes a rename fail for a moment. */
const PASSING = ["EPERM", "EACCES", "EBUSY"];
const MOST_RENAMES = 8;
const MOUNT_HINT =
  ". A file that is mounted by itself, as into a container, cannot be replaced: mount its folder";

export function isTemporaryOf(file: string, name: string): boolean {
  return name.startsWith(`.${file}.`) && /^\d+-[a-z\d]*\.tmp$/.test(name.slice(file.length + 2));
}

/**
 * Replaces a file whole or not at all, and durably: temporary file, fsync, rename, fsync of the
 * folder. `mayReplace` has the last word, just before the rename.
 */
export function writeFile(
  file: string,
  bytes: Uint8Array,
  mayReplace: () => boolean = () => true,
): boolean {
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  const temporary = join(dirname(file), `.${basename(file)}.${unique}.tmp`);
  let isRenamed = false;
  try {
    fill(temporary, bytes, file);
    for (let tries = 1; !isRenamed && mayReplace(); tries++)
      isRenamed = rename(temporary, file, tries);
  } finally {
    if (!isRenamed) fs.rmSync(temporary, { force: true });
  }
  if (isRenamed) syncFolder(dirname(file));
  return isRenamed;
}

function fill(temporary: string, bytes: Uint8Array, file: string): void {
  try {
    const old = fs.statSync(file, { throwIfNoEntry: false });
    // A rename would get past a read-only mode, which someone set for a reason.
    if (old) fs.accessSync(file, fs.constants.W_OK);
    const descriptor = fs.openSync(temporary, "wx", 0o600);
    try {
      if (old) keepOwner(descriptor, old);
      fs.fchmodSync(descriptor, old ? old.mode & 0o7777 : 0o600);
      fs.writeFileSync(descriptor, bytes);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
  } catch (cause) {
    throw new FileSystemError("write", file, cause);
  }
}

function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  try {
    if (uid !== process.getuid?.() || gid !== process.getgid?.())
      fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away.
  }
}

function rename(temporary: string, file: string, tries: number): boolean {
  try {
    fs.renameSync(temporary, file);
    return true;
  } catch (cause) {
    if (tries === MOST_RENAMES || !PASSING.includes(codeOf(cause) ?? "")) {
      const error = new FileSystemError("rename", file, cause);
      if (codeOf(cause) === "EBUSY") error.message += MOUNT_HINT;
      throw error;
    }
    sleep(2 ** tries);
    return false;
  }
}

function syncFolder(folder: string): void {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(folder, "r");
    fs.fsyncSync(descriptor);
  } catch {
    // Windows and some mounts cannot do this. The file is replaced, so the write has not failed.
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
