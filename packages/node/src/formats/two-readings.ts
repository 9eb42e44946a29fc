import type { Document } from "@valiconf/load";

// Text that people write with either of two meanings. It is read as its format says, with a warning.

/** A drive, `.\`, `..\`, `%NAME%\` or `\\server`, after the opening quote. */
const WINDOWS_PATH = /^"(?:(?:[a-z]:|\.\.?|%\w+%)\\|\\\\\w)/i;
const ESCAPE_IN_PATH =
  "a backslash in this Windows path is read as an escape, such as a line break";
const RESULT_OF_ESCAPE = /[\p{Cc}\u00A0\u2028\u2029]/u;

/** In `"C:\new"`, the `\n` is a line break. `offset` is that of the opening quote. */
export function warnOfEscapeInPath(document: Document, offset: number, value: string): void {
  const start = document.text.slice(offset, offset + 40);
  if (!WINDOWS_PATH.test(start) || !RESULT_OF_ESCAPE.test(value)) return;
  document.warn(`${ESCAPE_IN_PATH}: put the path in single quotes`, document.position(offset));
}

/** The same for a whole JSON text, as `JSON.parse` tells no positions. */
export function warnOfEscapesInJsonPaths({ text, warn, position }: Document): void {
  for (const { index } of text.matchAll(/"(?:[A-Za-z]:|\.\.?|%\w+%)\\[bfnrt]\w/g)) {
    warn(`${ESCAPE_IN_PATH}: write each backslash twice`, position(index));
  }
}

/** Whether the comment that starts at `at`, after a `=`, could as well be part of the value. */
export function mayBelongToValue(written: string, at: number): boolean {
  const before = written.slice(0, at);
  if (!/\s/.test(before.at(-1) ?? "")) return true;
  // As in `color = #ff0000`.
  return !before.trim() && /\w/.test(written.charAt(at + 1));
}
