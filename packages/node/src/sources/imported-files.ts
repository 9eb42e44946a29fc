import { basename, dirname } from "node:path";
import { escapeRegExp } from "@valiconf/core/loader";
import type { Tracker } from "../files/tracker.ts";
import type { ImportedFiles } from "../formats/script-modules.ts";
import { readDocument } from "./read-document.ts";

/** Makes what a script imports a part of its source, under the same limits and the same watcher. */
export function importedFiles(
  tracker: Tracker,
  source: string,
  encoding: string | undefined,
): ImportedFiles {
  return {
    read: (file) => readDocument(tracker, { source, file }, encoding)?.text,
    missing(path): void {
      // "./ports", "./ports.js" and "./ports.ts" may all come to mean ports.ts.
      const stem = basename(path).replace(/\.[cm]?js$/, "");
      tracker.list(dirname(path), new RegExp(`^${escapeRegExp(stem)}(\\.|$)`));
    },
  };
}
