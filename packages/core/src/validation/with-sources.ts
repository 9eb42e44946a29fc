import { MASK } from "../errors/format.ts";
import type { Issue, Origin } from "../errors/issue.ts";
import type { Stack } from "../layers/stack.ts";
import type { RawIssue } from "./raw-issue.ts";

/** An issue with where to mend it, and how to write the value there. */
export function withSources(issue: Issue, raw: RawIssue, stack: Stack): Issue {
  const found = raw.origin ?? issue.origin ?? stack.suggest?.(raw.keys);
  // The name of a variable or a flag would give away a key that is masked.
  const origin = found?.name && issue.keys.at(-1) === MASK ? { ...found, name: MASK } : found;
  const isOurWording = issue.message.startsWith(`expected ${issue.expected}, got `);
  const hint = isOurWording ? hintFor(issue.expected, raw.actual, origin) : "";
  return { ...issue, message: issue.message + hint, origin };
}

function hintFor(expected: string, actual: unknown, origin: Origin | undefined): string {
  if (expected === "date" && typeof actual === "string" && (origin?.file || origin?.name)) {
    return " (write it as YYYY-MM-DD or in ISO 8601)";
  }
  const isUnquoted = expected === "string" && /number|boolean/.test(typeof actual);
  return isUnquoted && (origin?.line || origin?.name) ? " (put it in quotes)" : "";
}
