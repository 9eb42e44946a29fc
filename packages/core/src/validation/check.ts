import { type Keys, parsePath } from "../paths/keys.ts";
import { attempt } from "../schema/report.ts";
import type { Shape, Verdict } from "../schema/shape.ts";
import type { Fault } from "./judge.ts";
import type { Task } from "./task.ts";

/** What `check` reports: a message, with or without the path that it is about. */
export type CheckProblem = string | { path?: string | Keys; message: string };

type Reported = CheckProblem | false | null | undefined;

// biome-ignore lint/suspicious/noConfusingVoidType: a check that finds nothing need not return
export type CheckResult = Reported | readonly Reported[] | void;

export type Check<T> = (config: T) => CheckResult | Promise<CheckResult>;

export function* runCheck(
  check: Check<unknown>,
  output: unknown,
): Task<readonly Omit<Fault, "actual">[]> {
  const validate: Shape["validate"] = () => {
    const result = check(output);
    return result instanceof Promise ? result.then(toVerdict) : toVerdict(result);
  };
  const pending = attempt({ kind: "unknown", validate }, output);
  const { issues = [] } = pending instanceof Promise ? yield pending : pending;
  return issues as Fault[];
}

function toVerdict(result: CheckResult): Verdict {
  const issues = ([result].flat().filter(Boolean) as CheckProblem[]).map((problem) => {
    const { path = [], message } = typeof problem === "string" ? { message: problem } : problem;
    return { keys: parsePath(path), rule: "custom", expected: message, message } as const;
  });
  return { issues };
}
