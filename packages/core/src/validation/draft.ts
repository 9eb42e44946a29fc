import { isContainer, pick, shallowCopy } from "../data/containers.ts";
import { type Keys, startsWith } from "../paths/keys.ts";
import { branchesOf, childShape } from "../schema/navigate.ts";
import type { Shape } from "../schema/shape.ts";
import { type Fault, type Judgement, judge } from "./judge.ts";
import type { Task } from "./task.ts";

/**
 * What can be shown of a value that the schema refuses only for being incomplete: each child that
 * is valid by itself. Problems that the incomplete parent hid are added to `problems`.
 */
export function* draftOutput(
  shape: Shape,
  input: unknown,
  keys: Keys,
  problems: Fault[],
): Task<unknown> {
  if (!isContainer(input))
    return shape.validate ? undefined : (input ?? shape.default?.() ?? input);
  const [branch, ...others] = branchesOf(shape, input);
  const output = shallowCopy(input);
  for (const key of new Set([
    ...((!others.length && branch?.kind !== "record" && branch?.keys) || []),
    ...Object.keys(input),
  ])) {
    const child = childShape(shape, key, input);
    const given = pick(input, key);
    const path = [...keys, key];
    const result: Judgement | undefined = child?.validate && (yield* judge(child, given));
    for (const problem of result?.problems ?? []) {
      problems.push({ ...problem, keys: [...path, ...problem.keys] });
    }
    output[key] =
      result && !result.problems.length
        ? result.output
        : child && (yield* draftOutput(child, result?.input ?? given, path, problems));
    if (output[key] === undefined) delete output[key];
  }
  return output;
}

/** The problems that a draft may not have. A written value must be whole in itself. */
export function draftFaults(problems: readonly Fault[], written: readonly Keys[]): Fault[] {
  const missing = problems.filter(({ rule }) => rule === "required");
  return problems.filter(({ rule, keys, actual }) => {
    if (rule === "required") return written.some((path) => startsWith(keys, path));
    // Rules across fields wait until their object is complete.
    const waits = rule === "custom" && isContainer(actual);
    return !waits || !missing.some((absent) => startsWith(absent.keys, keys));
  });
}
