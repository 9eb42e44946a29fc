import { isContainer, isPlain, pick, valueAt, withValues } from "../data/containers.ts";
import type { Keys } from "../data/keys.ts";
import { pathId } from "../data/keys.ts";
import { allKeys, childShape, isOpaque, isRequiredObject, shapeAt } from "../schema/navigate.ts";
import type { InternalFinding } from "../schema/run-validator.ts";
import type { Shape, Verdict } from "../schema/shape.ts";
import { wrongGuesses } from "./probe.ts";
import type { RawIssue } from "./raw-issue.ts";
import { type Task, verdictOf } from "./task.ts";

export interface Validation {
  /** The input, with its absent required objects filled in. */
  input: unknown;
  output?: unknown;
  issues: RawIssue[];
}

/** Validates `given`, counting each absent required object as `{}` so that its defaults apply. */
export function* validateInput(shape: Shape, given: unknown): Task<Validation> {
  let input = given;
  let verdict: Verdict;
  const tried = new Set<string>();
  const guesses = new Set<Keys>();
  for (;;) {
    verdict = yield* verdictOf(shape, input);
    const wrong = wrongGuesses(guesses, verdict);
    const fixes: [Keys, unknown][] = [];
    for (const { keys } of (verdict.issues ?? []) as readonly RawIssue[]) {
      const hasParent = keys.length > 0 && isPlain(valueAt(input, keys.slice(0, -1)));
      if (!hasParent || valueAt(input, keys) !== undefined) continue;
      const absent = shapeAt(shape, keys, input);
      const isGuess = isOpaque(absent) && !tried.has(pathId(keys));
      tried.add(pathId(keys));
      if (isGuess) guesses.add(keys);
      if (isGuess || isRequiredObject(absent)) fixes.push([keys, {}]);
    }
    for (const keys of wrong) {
      guesses.delete(keys);
      fixes.push([keys, undefined]);
    }
    if (!fixes.length) break;
    input = withValues(input, fixes);
  }
  if (!verdict.issues) return { input, output: verdict.value, issues: [] };

  const issues: RawIssue[] = [];
  for (const finding of verdict.issues as readonly InternalFinding[]) {
    const at = finding.keys as Keys;
    const keys = finding.thrown ? yield* locateThrow(shape, input, at) : at;
    issues.push(classify({ ...finding, keys, actual: valueAt(input, keys) }, shape, input));
  }
  return { input, issues };
}

/** Tells a missing value and a wrong type from the rest, which not every library does. */
function classify(issue: RawIssue, root: Shape, input: unknown): RawIssue {
  const { actual, rule, isLibraryText, thrown } = issue;
  const shape = shapeAt(root, issue.keys, input);
  const kind = shape?.kind ?? "unknown";
  if (actual === undefined) {
    // A rule across fields that points at an optional key is not that key's absence.
    if (rule === "custom" && shape?.optional) return issue;
    if (!isLibraryText) return { ...issue, rule: "required" };
    const expected = kind === "unknown" ? "a value" : kind;
    return { ...issue, rule: "required", expected, isLibraryText: false, message: undefined };
  }
  const isWrongType = /^(string|number|boolean)$/.test(kind) && typeof actual !== kind;
  return isLibraryText && !thrown && isWrongType
    ? { ...issue, rule: "type", expected: kind }
    : issue;
}

/** A throw carries no path, so the children are run until the deepest that throws is found. */
function* locateThrow(root: Shape, input: unknown, keys: Keys): Task<Keys> {
  const shape = shapeAt(root, keys, input) as Shape;
  const value = valueAt(input, keys);
  if (!isContainer(value)) return keys;
  for (const key of allKeys(shape, value)) {
    const child = childShape(shape, key, value);
    if (!child?.validate) continue;
    const { issues } = yield* verdictOf(child, pick(value, key));
    const threw = issues?.some((finding: InternalFinding) => finding.thrown);
    if (threw) return yield* locateThrow(root, input, [...keys, key]);
  }
  return keys;
}
