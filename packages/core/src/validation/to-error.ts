import type { Issue } from "../errors/issue.ts";
import { ValidationError } from "../errors/validation-error.ts";
import type { RawIssue } from "./raw-issue.ts";
import { type IssueContext, toIssue } from "./to-issue.ts";

/**
 * What a task gives or throws in place of a `ValidationError`. A stack trace has ten lines, and one that
 * began inside the task would end before the user's call.
 */
export class Refusal {
  readonly issues: readonly Issue[];
  readonly cause: unknown;
  readonly isRefusal = true;

  constructor(issues: readonly Issue[], cause: unknown) {
    this.issues = issues;
    this.cause = cause;
  }
}

/** Not by its class, as a task may run through two copies of valiconf. */
export function isRefusal(value: unknown): value is Refusal {
  return (value as Refusal | undefined)?.isRefusal === true;
}

/** What a task threw, as the user should get it. */
export function asError(thrown: unknown): unknown {
  return isRefusal(thrown) ? new ValidationError(thrown.issues, thrown.cause) : thrown;
}

/** The error for a change that is refused outside a task. */
export function toError(rawIssues: readonly RawIssue[], context: IssueContext): ValidationError {
  return asError(toRefusal(rawIssues, context)) as ValidationError;
}

/** An issue that was found twice is listed once. */
export function toRefusal(rawIssues: readonly RawIssue[], context: IssueContext): Refusal {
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
  return new Refusal([...issues.values()], cause);
}
