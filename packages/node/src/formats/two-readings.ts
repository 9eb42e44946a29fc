import type { Document, TextValue } from "@valiconf/load";

// Text that people write with either of two meanings. It is refused if its value would be used.

const ESCAPE_IN_PATH =
  "a backslash in this Windows path is read as an escape, such as a line break";

/** The start of a Windows path, any parts with doubled backslashes, then an escape such as `\n`. */
const ESCAPED_PATH =
  /["'](?:[A-Za-z]:|\.\.?|%\w+%|\\\\[\w.-]+)(?:\\\\[^"\\\n]{0,255}){0,50}\\[abefnrtvx0LNP_][^"']/;

/** A quick look at a whole file, which tells whether its strings need a closer one. */
export function mayHaveEscapedPath(text: string): boolean {
  return ESCAPED_PATH.test(text);
}

/** Why a string that takes escapes may be misread, if it may. `written` has its quotes. */
export function doubtOfPath(written: string): string | undefined {
  // TOML's long strings open with three quotes.
  if (ESCAPED_PATH.exec(written.replace(/^"""/, '"'))?.index !== 0) return undefined;
  return `${ESCAPE_IN_PATH}: write each backslash twice, or \\u000A for a line break`;
}

/** The `fail` of a value at `offset`, if there is a `doubt` of how to read it. */
export function refusalOf(
  document: Document,
  offset: number,
  doubt: string | undefined,
): TextValue["fail"] {
  return doubt ? () => document.fail(doubt, document.position(offset)) : undefined;
}

/** Whether the comment that starts at `at`, after a `=`, could as well be part of the value. */
export function mayBelongToValue(written: string, at: number): boolean {
  const before = written.slice(0, at);
  if (!/\s/.test(before.at(-1) ?? "")) return true;
  // As in `color = #ff0000`.
  return !before.trim() && /\w/.test(written.charAt(at + 1));
}
