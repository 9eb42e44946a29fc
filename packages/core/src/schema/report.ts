import type { Finding, Shape, Verdict } from "./shape.ts";

/** A finding, with what only the store knows about it. */
export interface Report extends Finding {
  /** The text is a library's own, and may quote the input in any form. */
  foreign?: boolean;
  /** What a validator threw. */
  thrown?: { cause: unknown };
}

function thrownVerdict(cause: unknown): Verdict {
  const report: Report = {
    keys: [],
    rule: "custom",
    expected: "a value that the schema can process",
    message: `the schema threw ${cause instanceof Error ? cause : String(cause)}`,
    foreign: true,
    thrown: { cause },
  };
  return { issues: [report] };
}

/** Runs a validator. It never throws or rejects, so its promise may be dropped. */
export function attempt(shape: Shape, input: unknown): Verdict | Promise<Verdict> {
  try {
    const verdict = shape.validate?.(input) as Verdict | Promise<Verdict>;
    return verdict instanceof Promise ? verdict.catch(thrownVerdict) : verdict;
  } catch (cause) {
    return thrownVerdict(cause);
  }
}
