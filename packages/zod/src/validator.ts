import type { Verdict } from "@valiconf/core";
import { noteDefault3, noteDefault4 } from "./findings.ts";
import { guarded, run } from "./guard.ts";
import type { Internal } from "./internals.ts";

type Fail = (input: unknown, issues: Internal[]) => Verdict;
type Validate = (input: unknown) => Verdict | Promise<Verdict>;

/**
 * Zod's own `~standard.validate` will not do: it answers any throw by running the schema a second
 * time, asynchronously, and drops the promises of the first run.
 */
export function validatorOf(schema: Internal, fail: Fail): Validate {
  const parse = schema._zod ? parse4 : parse3;
  let twin: Internal;
  return (input) => {
    twin ??= guarded(schema);
    if (twin === schema) return parse(schema, input, fail, false);
    // A refinement may itself write to a store, which starts a run inside this one.
    const outer = run.waiting;
    run.waiting = undefined;
    try {
      return parse(twin, input, fail, true);
    } finally {
      run.waiting = outer;
    }
  };
}

/**
 * Zod 4 compiles objects only under `async: false`, where a promise is fatal. While `async` is
 * undefined it waits for just what it must, but zod/mini's transforms need it true by then.
 */
class WaitingContext {
  error = noteDefault4;
  get async(): true | undefined {
    return run.waiting;
  }
}

function parse4(
  schema: Internal,
  input: unknown,
  fail: Fail,
  mayWait: boolean,
): ReturnType<Validate> {
  const context = mayWait ? new WaitingContext() : { async: false, error: noteDefault4 };
  const result = schema._zod.run({ value: input, issues: [] }, context);
  return result instanceof Promise
    ? result.then((settled) => verdict4(settled, input, fail))
    : verdict4(result, input, fail);
}

const verdict4 = ({ value, issues }: Internal, input: unknown, fail: Fail): Verdict =>
  issues.length ? fail(input, issues) : { value };

/** Zod 3 must be told beforehand whether to wait, so meeting a promise means starting again. */
function parse3(
  schema: Internal,
  input: unknown,
  fail: Fail,
  mayWait: boolean,
): ReturnType<Validate> {
  const options = { errorMap: noteDefault3 };
  try {
    const result = schema.safeParse(input, options);
    if (!(mayWait && run.waiting)) return verdict3(result, input, fail);
  } catch (error) {
    if (!(mayWait && run.waiting)) throw error;
  }
  return schema
    .safeParseAsync(input, options)
    .then((result: Internal) => verdict3(result, input, fail));
}

const verdict3 = (result: Internal, input: unknown, fail: Fail): Verdict =>
  result.success ? { value: result.data } : fail(input, result.error.issues);
