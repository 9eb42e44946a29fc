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
  const bytes = tracker.read(
    origin.file,
    () =>
      tracker.context.standIn?.(origin.file) ??
      readBytes(origin.file, tracker.context.maxBytes, fail),
  );
  if (!bytes) tracker.context.debug(`tried ${origin.file}`);
  const warn: Document["warn"] = (reason, at) => tracker.context.warn(reason, { ...origin, ...at });
  return (
    bytes &&
    documentOf(decodeFile(bytes, encoding, fail).text, tracker.context.maxDepth, fail, warn)
  );
}
