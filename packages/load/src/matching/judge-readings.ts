import type { Shape } from "@valiconf/core";
import { type Keys, pathId, type Task } from "@valiconf/core/loader";
import { type Answer, complaintsOf, trial, withValues } from "./trial.ts";

/** What does the schema say to `value` at `keys`? */
interface Question {
  keys: Keys;
  shape: Shape | undefined;
  value: unknown;
}

/** Work that goes on when its question has been answered. */
export type Asking<T> = Generator<Question, T, Answer>;

/**
 * Runs `askers`, which ask about different paths of one length, and gives their results. Where a
 * path has no validator of its own, the whole config must be validated. One such validation answers
 * all who wait, or the time would grow with the square of their number.
 */
export function* answerAll<T>(askers: Asking<T>[], root: Shape, known: unknown): Task<T[]> {
  const results = new Array<T>(askers.length);
  const waiting = new Map<number, Question>();
  const settled: Question[] = [];

  function* resume(index: number, answer: Answer): Task<void> {
    const asker = askers[index] as Asking<T>;
    let step = asker.next(answer);
    while (!step.done && step.value.shape?.validate) {
      step = asker.next(yield* trial(step.value.shape, step.value.value));
    }
    if (!step.done) return void waiting.set(index, step.value);
    results[index] = step.value;
    const last = waiting.get(index);
    if (last) settled.push({ ...last, value: step.value });
    waiting.delete(index);
  }

  /** Answers at least one of the waiting questions. */
  function* answerSome(): Task<[index: number, answer: Answer][]> {
    const questions = [...waiting];
    const [first, { keys, value }] = questions[0] as [number, Question];
    if (questions.length > 1) {
      const { issues } = yield* trial(root, withValues(known, [...settled, ...waiting.values()]));
      // An exception has no path, so it does not tell whose value caused it.
      if (!issues.some((issue) => issue.thrown)) {
        const faults = new Map(issues.map((one) => [pathId(one.keys.slice(0, keys.length)), one]));
        const refused = questions.flatMap(([index, question]): [number, Answer][] => {
          const fault = faults.get(pathId(question.keys));
          return fault ? [[index, { issues: [fault] }]] : [];
        });
        // A validator may stop at its first issue, so the others are asked about again.
        return refused.length ? refused : questions.map(([index]) => [index, { issues: [] }]);
      }
    }
    const base = settled.length ? withValues(known, settled) : known;
    return [[first, { issues: yield* complaintsOf(root, base)(keys, value) }]];
  }

  for (const index of askers.keys()) yield* resume(index, { issues: [] });
  while (waiting.size) {
    for (const [index, answer] of yield* answerSome()) yield* resume(index, answer);
  }
  return results;
}
