import { copy } from "../data/copy.ts";
import type { Finding, Shape, Verdict } from "./shape.ts";

/** A finding, with what only the store knows about it. */
export interface InternalFinding extends Finding {
  /** The text is a library's own, and may quote the input in any form. */
  isLibraryText?: boolean;
  /** What a validator threw. */
  thrown?: { cause: unknown };
}

function thrownVerdict(cause: unknown): Verdict {
  const finding: InternalFinding = {
    keys: [],
    rule: "custom",
    expected: "a value that the schema can process",
    message: `the schema threw ${cause instanceof Error ? cause : String(cause)}`,
    isLibraryText: true,
    thrown: { cause },
  };
  return { issues: [finding] };
}

/** Applies `next` at once, or when the value has come. */
export function whenReady<T, R>(
  value: T | Promise<T>,
  next: (value: T) => R | Promise<R>,
): R | Promise<R> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** Runs a validator. It never throws or rejects, so its promise may be dropped. */
export function runValidator(shape: Shape, input: unknown): Verdict | Promise<Verdict> {
  try {
    const verdict = shape.validate?.(input) as Verdict | Promise<Verdict>;
    return verdict instanceof Promise ? verdict.catch(thrownVerdict) : verdict;
  } catch (cause) {
    return thrownVerdict(cause);
  }
}

/** Runs a validator on input that must stay as it is, though a transform may change its argument. */
export function runOnCopy(shape: Shape, input: unknown): Verdict | Promise<Verdict> {
  return runValidator(shape, copy(input));
}
