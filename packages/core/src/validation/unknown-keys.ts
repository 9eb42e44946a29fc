import { isContainer, isPlain, pick, valueAt } from "../data/containers.ts";
import type { Keys } from "../data/keys.ts";
import {
  branchesOf,
  childShape,
  isListShape,
  isOpaque,
  narrowed,
  unwrapped,
} from "../schema/navigate.ts";
import type { Shape } from "../schema/shape.ts";
import { probeUnused } from "./probe.ts";
import type { RawIssue } from "./raw-issue.ts";
import type { Task } from "./task.ts";
import type { Validation } from "./validate-input.ts";

/** The keys of the input that the schema does not declare, on the way to `within` and under it. */
export function* findUnknownKeys(root: Shape, run: Run, within: Keys = []): Task<Keys[]> {
  const stripped: Keys[] = [];
  const unknown = scanKeys(root, run, within, stripped);
  if (!stripped.length) return unknown;
  return [...unknown, ...(yield* probeUnused(root, run.input, stripped))];
}

type Run = Omit<Validation, "issues">;

/** Where nothing describes the schema, a key that the output lacks may go to `stripped` instead. */
export function scanKeys(
  root: Shape,
  { input, output }: Run,
  within: Keys,
  stripped?: Keys[],
): Keys[] {
  const unknown: Keys[] = [];
  const visit = (given: Shape, value: unknown, shown: unknown, keys: Keys): void => {
    if (!isContainer(value)) return;
    const shape = narrowed(given, value);
    const inner = unwrapped(shape);
    const isOnTheWay = keys.length < within.length;
    // An array has no unknown keys of its own, so only the objects in it matter.
    if (!isOnTheWay && Array.isArray(value) && !value.some(isContainer)) return;
    for (const key of isOnTheWay ? [within[keys.length] as string] : Object.keys(value)) {
      const item = pick(value, key);
      if (item === undefined) continue;
      const child = childShape(shape, key, value);
      const path = [...keys, key];
      if (!child) {
        if (isOnTheWay || takesKeys(shape, value)) unknown.push(path);
      } else if (isOpaque(shape) && isPlain(shown) && !Object.hasOwn(shown, key)) {
        (stripped ?? unknown).push(path);
      } else if (inner !== shape && takesKeys(inner, value) && !childShape(inner, key, value)) {
        if (!shape.keys?.includes(key) && !isOpaque(shape)) unknown.push(path);
      } else if (typeof item === "object") visit(child, item, pick(shown, key), path);
    }
  };
  visit(root, input, output, []);
  return unknown;
}

/** An object given for a number, or a list for an object, is a wrong type and not a wrong key. */
function takesKeys(shape: Shape, value: unknown): boolean {
  const isObject = (branch: Shape): boolean => !!branch.child && !isListShape(branch);
  return isPlain(value) && branchesOf(shape, value).some(isObject);
}

export function unknownKeyIssue(keys: Keys, actual: unknown, output?: unknown): RawIssue {
  const siblings = valueAt(output, keys.slice(0, -1));
  return { keys, rule: "unknown_key", expected: "", actual, siblings };
}
