import type { Origin } from "../errors/issue.ts";
import type { RawIssue } from "./raw-issue.ts";

/** How to write a value in a file or a variable, where its type came out wrong. */
export function hintForText(
  { expected, actual }: RawIssue,
  origin: Origin | undefined,
): string | undefined {
  if (expected === "date" && typeof actual === "string" && (origin?.file || origin?.name)) {
    return " (write it as YYYY-MM-DD or in ISO 8601)";
  }
  const isUnquoted = expected === "string" && /number|boolean/.test(typeof actual);
  return isUnquoted && (origin?.line || origin?.name) ? " (put it in quotes)" : undefined;
}
