import fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { attempt, codeOf } from "../files/read.ts";

/** A new name beside the store. Every release knows a temporary file by this form. */
export function temporaryOf(file: string): string {
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  return join(dirname(file), `.${basename(file)}.${unique}.tmp`);
}

/** Removes what earlier holders of the lock were writing, whether they are dead or only slow. */
export function sweepTemporaries(file: string): void {
  const folder = dirname(file);
  const start = `.${basename(file)}.`;
  try {
    for (const name of fs.readdirSync(folder)) {
      const isTemporary =
        name.startsWith(start) && /^\d+-[a-z\d]*\.tmp$/.test(name.slice(start.length));
      if (isTemporary) fs.rmSync(join(folder, name), { force: true });
    }
  } catch (error) {
    // A folder that may not be listed, or another user's file in a sticky one, must not stop every write.
    if (codeOf(error) !== "EACCES" && codeOf(error) !== "EPERM") throw error;
  }
}

/** If this fails, the file has been swept, or will be by the next writer. */
export function discard(temporary: string): void {
  attempt(() => fs.unlinkSync(temporary));
}
