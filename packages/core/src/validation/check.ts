import { type Keys, parsePath } from "../data/keys.ts";
import { whenReady } from "../schema/run-validator.ts";
import type { Finding, Verdict } from "../schema/shape.ts";
import type { Task } from "./task.ts";
import { verdictOf } from "./task.ts";

/** What `check` reports: a message, with or without the path that it is about. */
type CheckMessage = string | { path?: string | Keys; message: string };

type Reported = CheckMessage | false | null | undefined;

// biome-ignore lint/suspicious/noConfusingVoidType: a check that finds nothing need not return
type CheckResult = Reported | readonly Reported[] | void;

export type Check<T> = (config: T) => CheckResult | Promise<CheckResult>;

type CheckFinding = Finding & { keys: Keys };

export function* runCheck(check: Check<unknown>, output: unknown): Task<CheckFinding[]> {
  const toVerdict = (result: CheckResult): Verdict => {
    const messages = [result].flat().filter(Boolean) as CheckMessage[];
    const issues = messages.map((given): Finding => {
      const { path = [], message } = typeof given === "string" ? { message: given } : given;
      return { keys: parsePath(path), rule: "custom", expected: message, message };
    });
    return { issues };
  };
  const validate = () => whenReady<CheckResult, Verdict>(check(output), toVerdict);
  const { issues = [] } = yield* verdictOf({ kind: "unknown", validate }, undefined);
  return issues as CheckFinding[];
}
