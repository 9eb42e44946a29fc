import { isContainer, pick, shallowCopy } from "../data/containers.ts";
import { type Keys, startsWith } from "../data/keys.ts";
import { childShape, narrowed } from "../schema/navigate.ts";
import type { Shape } from "../schema/shape.ts";
import { type RawIssue, withPrefix } from "./raw-issue.ts";
import type { Task } from "./task.ts";
import { validateInput } from "./validate-input.ts";

/**
 * What can be shown of a value that the schema refuses only for being incomplete: each child that
 * is valid by itself. Issues that the incomplete parent hid are added to `issues`.
 */
export function* draftOutput(
  shape: Shape,
  input: unknown,
  keys: Keys,
  issues: RawIssue[],
): Task<unknown> {
  if (!isContainer(input)) {
    if (shape.validate) return undefined;
    return input === undefined ? shape.default?.() : input;
  }
  const output = shallowCopy(input);
  // The declared keys count once it is known which branch of a union the input is of.
  const branch = narrowed(shape, input);
  const declared = branch.options || branch.kind === "record" ? [] : (branch.keys ?? []);
  for (const key of new Set([...declared, ...Object.keys(input)])) {
    const child = childShape(shape, key, input);
    const value = child && (yield* childOutput(child, pick(input, key), [...keys, key], issues));
    if (value === undefined) delete output[key];
    else output[key] = value;
  }
  return output;
}

function* childOutput(shape: Shape, input: unknown, keys: Keys, issues: RawIssue[]): Task<unknown> {
  if (!shape.validate) return yield* draftOutput(shape, input, keys, issues);
  const validation = yield* validateInput(shape, input);
  if (!validation.issues.length) return validation.output;
  for (const issue of validation.issues) issues.push(withPrefix(issue, keys));
  return yield* draftOutput(shape, validation.input, keys, issues);
}

/** Whether even a draft may not have this issue. A value that is set must be whole in itself. */
export function refusesDraft(
  { rule, keys, actual }: RawIssue,
  missing: readonly RawIssue[],
  setPaths: readonly Keys[],
): boolean {
  if (rule === "required") return setPaths.some((path) => startsWith(keys, path));
  // Rules across fields wait until their object is complete.
  const isAcrossFields = rule === "custom" && isContainer(actual);
  return !isAcrossFields || !missing.some((absent) => startsWith(absent.keys, keys));
}
