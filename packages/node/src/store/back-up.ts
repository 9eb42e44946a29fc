import { existsSync, readFileSync } from "node:fs";
import type { Lock } from "./lock.ts";
import type { StoredFile } from "./stored-file.ts";
import { writeFile } from "./write-file.ts";

/**
 * Keeps the file as it was, as `FILE.v2.bak`. An earlier backup is never overwritten. Gives `false` if
 * the lock was lost.
 */
export function backUp(lock: Lock, { bytes, version }: StoredFile): boolean {
  if (!bytes) return true;
  for (let count = 1; ; count++) {
    const backup = `${lock.file}.v${version}${count > 1 ? `-${count}` : ""}.bak`;
    if (!existsSync(backup)) return writeFile(backup, bytes, lock);
    if (readFileSync(backup).equals(bytes)) return true;
  }
}
