import { type Container, isContainer, isPlain, pick, valueAt } from "../data/containers.ts";
import { copy } from "../data/copy.ts";
import type { Origin } from "../errors/issue.ts";
import type { Keys } from "../paths/keys.ts";
import { childShape, declaredKeys, isOpaque, shapeAt } from "../schema/navigate.ts";
import type { Report } from "../schema/report.ts";
import type { Shape, Verdict } from "../schema/shape.ts";
import { run, type Task } from "./task.ts";

/** A report on its way to being an issue. Nothing in it is masked yet. */
export interface Fault extends Report {
  keys: Keys;
  actual: unknown;
  /** The part of the config that the text may quote, if that is more than `keys`. */
  scope?: Keys;
  /** The output beside an undeclared key, which names its siblings when no shape does. */
  siblings?: unknown;
  /** For a fault that is not in the merged input, where no layer could be asked. */
  origin?: Origin;
}

export interface Judgement {
  /** The input, with its absent required objects filled in. */
  input: unknown;
  output?: unknown;
  problems: Fault[];
}

/** Validates `given`, counting each absent required object as `{}` so that its defaults apply. */
export function* judge(shape: Shape, given: unknown): Task<Judgement> {
  let input = given;
  // With no description, only the validator can tell whether an absent value is an object.
  const guesses = new Map<string, Keys | undefined>();
  for (;;) {
    const verdict = yield* run(shape, input);
    const reports = (verdict.issues ?? []) as readonly Fault[];
    const refused = new Set(reports.map(({ keys }) => JSON.stringify(keys)));
    let again = false;
    const put = (keys: Keys, value: unknown): void => {
      if (input === given) input = copy(given);
      (valueAt(input, keys.slice(0, -1)) as Container)[keys.at(-1) as string] = value;
      again = true;
    };
    for (const [id, keys] of guesses) {
      if (keys && (verdict.issues ? refused.has(id) : !isPlain(valueAt(verdict.value, keys)))) {
        put(keys, undefined);
        guesses.set(id, undefined);
      }
    }
    for (const { keys } of reports) {
      const parent = valueAt(input, keys.slice(0, -1));
      if (!keys.length || !isPlain(parent) || valueAt(input, keys) !== undefined) continue;
      const id = JSON.stringify(keys);
      const absent = shapeAt(shape, keys, input);
      if (isRequiredObject(absent)) put(keys, {});
      else if (isOpaque(absent) && !guesses.has(id)) {
        guesses.set(id, keys);
        put(keys, {});
      }
    }
    if (again) continue;
    if (!verdict.issues) return { input, output: verdict.value, problems: [] };
    const problems: Fault[] = [];
    for (const report of reports) {
      const keys = report.thrown ? yield* locateThrow(shape, input, report.keys) : report.keys;
      problems.push(classify({ ...report, keys, actual: valueAt(input, keys) }, shape, input));
    }
    return { input, problems };
  }
}

export function isRequiredObject(shape: Shape | undefined): boolean {
  return shape?.kind === "object" && !shape.optional;
}

function classify(problem: Fault, root: Shape, input: unknown): Fault {
  const { actual, rule, foreign, thrown } = problem;
  const shape = shapeAt(root, problem.keys, input);
  // A rule across fields that points at an optional key is not that key's absence.
  const isCrossField = rule === "custom" && shape?.optional;
  const kind = shape?.kind ?? "unknown";
  const plain = foreign && { foreign: false, message: undefined };
  if (actual === undefined && !isCrossField) {
    const expected = foreign ? (kind === "unknown" ? "a value" : kind) : problem.expected;
    return { ...problem, ...plain, rule: "required", expected };
  }
  if (foreign && !thrown && /^(string|number|boolean)$/.test(kind) && typeof actual !== kind) {
    if (!isCrossField || actual !== undefined) return { ...problem, rule: "type", expected: kind };
  }
  return problem;
}

/** A throw carries no path, so the children are run until the deepest that throws is found. */
function* locateThrow(root: Shape, input: unknown, keys: Keys): Task<Keys> {
  const shape = shapeAt(root, keys, input) as Shape;
  const value = valueAt(input, keys);
  if (!isContainer(value)) return keys;
  for (const key of new Set([...Object.keys(value), ...declaredKeys(shape, value)])) {
    const child = childShape(shape, key, value);
    const verdict: Verdict | undefined = child?.validate && (yield* run(child, pick(value, key)));
    if (verdict?.issues?.some((report: Report) => report.thrown)) {
      return yield* locateThrow(root, input, [...keys, key]);
    }
  }
  return keys;
}
