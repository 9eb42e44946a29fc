import {
  closeSync,
  fstatSync,
  lstatSync,
  openSync,
  readdirSync,
  readSync,
  realpathSync,
} from "node:fs";
import { FileSystemError } from "@valiconf/core";
import { type Fail, tooLarge } from "@valiconf/load";

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function isAbsent(error: unknown): boolean {
  return codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR";
}

/** `undefined` if `work` throws. For calls whose failure is harmless, or is told elsewhere. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** The path with its links resolved, or as it is if it leads nowhere. */
export function realPath(path: string): string {
  return attempt(() => realpathSync.native(path)) ?? path;
}

/** The names in a folder that `pattern` matches. A folder that is not there has none. */
export function namesIn(folder: string, pattern: RegExp): string[] {
  try {
    return readdirSync(folder).filter((name) => pattern.test(name));
  } catch (error) {
    if (isAbsent(error)) return [];
    throw new FileSystemError("read", folder, error);
  }
}

/** A file's bytes, or `undefined` if there is no such file. One that cannot be read is an error. */
export function readBytes(path: string, maxBytes: number, fail: Fail): Buffer | undefined {
  let bytes: Buffer | undefined;
  try {
    bytes = readUpTo(path, maxBytes);
  } catch (error) {
    if (!isAbsent(error)) throw new FileSystemError("read", path, error);
    const isLink =
      codeOf(error) === "ENOENT" && lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    if (isLink)
      throw new FileSystemError(
        "read",
        path,
        new Error("it is a link to nothing", { cause: error }),
      );
    return undefined;
  }
  return bytes ?? fail(tooLarge(maxBytes));
}

/** Reads until the end rather than trusting the size, which a pipe or a device does not have. */
function readUpTo(path: string, maxBytes: number): Buffer | undefined {
  const descriptor = openSync(path, "r");
  try {
    const { size } = fstatSync(descriptor);
    const chunks: Buffer[] = [];
    for (let total = 0; size <= maxBytes && total <= maxBytes; ) {
      const chunk = Buffer.allocUnsafe(Math.max(size - total + 1, 1024));
      const count = readSync(descriptor, chunk);
      if (!count) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, count));
      total += count;
    }
    return undefined;
  } finally {
    closeSync(descriptor);
  }
}
