import type { Issue } from "../errors/issue.ts";
import { ValidationError } from "../errors/validation-error.ts";
import type { Store } from "../store/store.ts";
import type { Fault } from "./judge.ts";
import { type Attempted, toIssue } from "./to-issue.ts";

/** The error for a refused change. A fault that was found twice is listed once. */
export function refusal(
  store: Store,
  problems: readonly Fault[],
  attempted: Attempted,
): ValidationError {
  const issues = new Map<string, Issue>();
  let cause: unknown;
  for (const problem of problems) {
    const issue = toIssue(store, problem, attempted);
    const id = `${issue.path} ${/required|unknown_key/.test(issue.rule) ? issue.rule : issue.message}`;
    if (!issues.has(id)) issues.set(id, issue);
    if (problem.thrown) {
      // A thrown error may hold its input anywhere, so near a secret only the masked text goes on.
      cause ??= issue.message === problem.message ? problem.thrown.cause : new Error(issue.message);
    }
  }
  return new ValidationError([...issues.values()], cause);
}
