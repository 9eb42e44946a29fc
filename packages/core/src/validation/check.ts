import { type Keys, parsePath } from "../data/keys.ts";
import { runValidator } from "../schema/run-validator.ts";
import type { Finding, Shape, Verdict } from "../schema/shape.ts";
import type { Task } from "./task.ts";

/** What `check` reports: a message, with or without the path that it is about. */
type CheckMessage = string | { path?: string | Keys; message: string };

type Reported = CheckMessage | false | null | undefined;

// biome-ignore lint/suspicious/noConfusingVoidType: a check that finds nothing need not return
type CheckResult = Reported | readonly Reported[] | void;

export type Check<T> = (config: T) => CheckResult | Promise<CheckResult>;

export function* runCheck(check: Check<unknown>, output: unknown): Task<readonly Finding[]> {
  const validate: Shape["validate"] = () => {
    const result = check(output);
    return result instanceof Promise ? result.then(toVerdict) : toVerdict(result);
  };
  const verdict = runValidator({ kind: "unknown", validate }, output);
  const { issues = [] } = verdict instanceof Promise ? yield verdict : verdict;
  return issues;
}

function toVerdict(result: CheckResult): Verdict {
  if (!result) return { issues: [] };
  const messages = [result].flat().filter(Boolean) as CheckMessage[];
  return { issues: messages.map(toFinding) };
}

function toFinding(given: CheckMessage): Finding {
  const { path = [], message } = typeof given === "string" ? { message: given } : given;
  return { keys: parsePath(path), rule: "custom", expected: message, message };
}
