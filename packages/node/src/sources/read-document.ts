import type { Origin } from "@valiconf/core";
import { type Document, documentOf, failAt } from "@valiconf/load";
import { decodeFile } from "../files/encoding.ts";
import { readBytes } from "../files/read.ts";
import type { Tracker } from "../files/tracker.ts";

export type FileOrigin = Origin & { file: string };

/** A file as text, or `undefined` if it does not exist. */
export function readDocument(
  tracker: Tracker,
  origin: FileOrigin,
  encoding: string | undefined,
): Document | undefined {
  const fail = failAt(origin);
  const { preview, maxBytes, maxDepth, debug } = tracker.context;
  const { file } = origin;
  const bytes = tracker.read(file, () => preview?.(file) ?? readBytes(file, maxBytes, fail));
  if (!bytes) debug(`tried ${file}`);
  return bytes && documentOf(decodeFile(bytes, encoding, fail).text, maxDepth, fail);
}
