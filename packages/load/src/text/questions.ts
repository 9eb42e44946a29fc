import type { Shape } from "@valiconf/core";
import { copy, type InternalFinding, type Keys, pathId, type Task } from "@valiconf/core/loader";
import { putAt } from "../layers/put.ts";
import { complaints, trial } from "./probe.ts";

/** Does the schema accept `value` at `keys`? */
interface Question {
  keys: Keys;
  shape: Shape | undefined;
  value: unknown;
}

/** Work that goes on when its question has been answered. */
export type Asking<T> = Generator<Question, T, boolean>;

/**
 * Runs `askers`, which ask about different paths of one length, and gives their results. Where a
 * path has no validator of its own, the whole config must be validated. One such validation answers
 * all who wait, or the time would grow with the square of their number.
 */
export function* answerAll<T>(askers: Asking<T>[], root: Shape, known: unknown): Task<T[]> {
  const results = new Array<T>(askers.length);
  const waiting = new Map<number, Question>();
  const settled: Question[] = [];

  function* resume(index: number, accepted: boolean): Task<void> {
    const asker = askers[index] as Asking<T>;
    let step = asker.next(accepted);
    while (!step.done && step.value.shape?.validate) {
      const issues = yield* trial(step.value.shape, step.value.value);
      step = asker.next(!issues.length);
    }
    if (step.done) {
      results[index] = step.value;
      waiting.delete(index);
    } else waiting.set(index, step.value);
  }

  for (const index of askers.keys()) yield* resume(index, true);
  while (waiting.size) {
    const answers = yield* answerSome(waiting, root, known, settled);
    for (const [index, accepted] of answers) {
      const question = waiting.get(index) as Question;
      yield* resume(index, accepted);
      if (!waiting.has(index)) settled.push({ ...question, value: results[index] });
    }
  }
  return results;
}

/** Answers at least one of the `waiting` questions. */
function* answerSome(
  waiting: Map<number, Question>,
  root: Shape,
  known: unknown,
  settled: Question[],
): Task<[index: number, accepted: boolean][]> {
  const questions = [...waiting];
  const [first, { keys, value }] = questions[0] as [number, Question];
  const input = settled.length || questions.length > 1 ? (copy(known) ?? {}) : known;
  for (const each of settled) putAt(input, each.keys, each.value);
  if (questions.length > 1) {
    const together = copy(input);
    for (const each of waiting.values()) putAt(together, each.keys, each.value);
    const issues: readonly InternalFinding[] = yield* trial(root, together);
    // An exception has no path, so it does not tell whose value caused it.
    if (!issues.some((issue) => issue.thrown)) {
      const faulty = new Set(issues.map((issue) => pathId(issue.keys.slice(0, keys.length))));
      const refused = questions.filter(([, question]) => faulty.has(pathId(question.keys)));
      // A validator may stop at its first issue, so the others are asked about again.
      if (refused.length) return refused.map(([index]) => [index, false]);
      return questions.map(([index]) => [index, true]);
    }
  }
  const issues = yield* complaints(root, input, keys, value);
  return [[first, !issues.length]];
}
