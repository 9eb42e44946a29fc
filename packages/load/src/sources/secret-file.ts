import { FileSystemError } from "@valiconf/core";
import type { SourceContext } from "../source.ts";
import { decode } from "./decode.ts";
import { type Fail, tooLarge } from "./document.ts";
import { nodeProcess } from "./process.ts";

const NO_FILES = "this runtime cannot read files";

/** The text of the file that a `…_FILE` variable names. */
export function readSecret(path: string, context: SourceContext, fail: Fail): string {
  const read = (): Uint8Array | undefined => readUpTo(path, context.maxBytes, fail);
  const bytes = context.follow(path, read);
  if (!bytes) fail(`${path}: ${tooLarge(context.maxBytes)}`);
  return secretText(bytes, fail);
}

export function secretText(bytes: Uint8Array, fail: Fail): string {
  const refuse: Fail = () =>
    fail("these bytes are not text: save the secret as UTF-8, or in base64");
  const { TextDecoder } = nodeProcess().getBuiltinModule?.("node:util") ?? fail(NO_FILES);
  const { text } = decode(TextDecoder, bytes, undefined, refuse);
  // `echo` and editors end a file with a line break, which is no part of the secret.
  return text.replace(/\r?\n$/, "");
}

function readUpTo(path: string, maxBytes: number, fail: Fail): Uint8Array | undefined {
  const fs = nodeProcess().getBuiltinModule?.("node:fs");
  if (!fs) fail(NO_FILES);
  try {
    const stats = fs.statSync(path);
    if (!stats.isFile()) throw new Error("it is not a file");
    return stats.size <= maxBytes ? fs.readFileSync(path) : undefined;
  } catch (cause) {
    throw new FileSystemError("read", path, cause);
  }
}
