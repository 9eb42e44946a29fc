import type { Issue } from "../errors/issue.ts";
import { ValidationError } from "../errors/validation-error.ts";
import type { RawIssue } from "./raw-issue.ts";
import { type IssueContext, toIssue } from "./to-issue.ts";

/**
 * What a task threw, as the user should get it. V8 keeps ten lines of a stack trace, and one that
 * began inside the task would end before the user's call.
 */
export function asError(thrown: unknown): unknown {
  if (thrown instanceof ValidationError) Error.captureStackTrace?.(thrown);
  return thrown;
}

/** An issue that was found twice is listed once. */
export function toError(rawIssues: readonly RawIssue[], context: IssueContext): ValidationError {
  const issues = new Map<string, Issue>();
  let cause: unknown;
  for (const raw of rawIssues) {
    const issue = toIssue(raw, context);
    const id = `${issue.path} ${/required|unknown_key/.test(issue.rule) ? issue.rule : issue.message}`;
    if (!issues.has(id)) issues.set(id, issue);
    if (raw.thrown) {
      // A thrown error may hold its input anywhere, so near a secret only the masked text goes on.
      cause ??= issue.message === raw.message ? raw.thrown.cause : new Error(issue.message);
    }
  }
  return new ValidationError([...issues.values()], cause, context.formatPlace);
}
