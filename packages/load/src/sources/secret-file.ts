import { FileSystemError } from "@valiconf/core";
import { decode } from "../documents/decode.ts";
import { type Fail, tooLarge } from "../documents/document.ts";
import { currentProcess } from "../process.ts";

interface FileSystem {
  statSync(path: string): { size: number; isFile(): boolean };
  readFileSync(path: string): Uint8Array;
}

/** The text of the file that a `…_FILE` variable names. */
export function readSecret(path: string, maxBytes: number, fail: Fail): string {
  // Asked for at run time, so that this module still bundles for browsers.
  const fs = currentProcess().getBuiltinModule?.("node:fs") as FileSystem | undefined;
  if (!fs) fail("this runtime cannot read files");
  let bytes: Uint8Array | undefined;
  try {
    const stats = fs.statSync(path);
    if (!stats.isFile()) throw new Error("it is not a file");
    if (stats.size <= maxBytes) bytes = fs.readFileSync(path);
  } catch (cause) {
    throw new FileSystemError("read", path, cause);
  }
  if (!bytes) fail(`${path}: ${tooLarge(maxBytes)}`);
  return decode(bytes, undefined, fail).text.replace(/\r?\n$/, "");
}
