import type { Shape, Verdict } from "@valiconf/core";
import { whenReady } from "@valiconf/core/adapter";
import { noteDefault3, noteDefault4 } from "./findings.ts";
import { guarded, run } from "./guard.ts";
import type { Internal } from "./internals.ts";

/** What Zod made of the input. It is valid if there are no issues. */
interface Parsed {
  value: unknown;
  issues: Internal[];
}

/**
 * Zod's own `~standard.validate` will not do: it answers any throw by running the schema a second
 * time, asynchronously, and drops the promises of the first run.
 */
export function validatorOf(
  schema: Internal,
  fail: (input: unknown, issues: Internal[]) => Verdict,
): Shape["validate"] {
  const parse = schema._zod ? parse4 : parse3;
  let twin: Internal;
  return (input) => {
    // A schema that cannot wait is its own twin. Even so it is compiled only from its second run:
    // compiling costs more than one run saves, and most programs load their config once.
    const mayCompile = twin === schema;
    twin ??= guarded(schema);
    const toVerdict = ({ value, issues }: Parsed): Verdict =>
      issues.length ? fail(input, issues) : { value };
    // A refinement may itself write to a store, which starts a run inside this one.
    const outer = run.waiting;
    run.waiting = undefined;
    try {
      return whenReady(parse(twin, input, mayCompile), toVerdict);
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

function parse4(schema: Internal, input: unknown, mayCompile: boolean): Parsed | Promise<Parsed> {
  const context = mayCompile ? { async: false, error: noteDefault4 } : new WaitingContext();
  return schema._zod.run({ value: input, issues: [] }, context);
}

/** Zod 3 must be told beforehand whether to wait, so meeting a promise means starting again. */
function parse3(schema: Internal, input: unknown): Parsed | Promise<Parsed> {
  const options = { errorMap: noteDefault3 };
  try {
    const result = schema.safeParse(input, options);
    if (!run.waiting) return toParsed(result);
  } catch (error) {
    if (!run.waiting) throw error;
  }
  return schema.safeParseAsync(input, options).then(toParsed);
}

function toParsed({ data, error }: Internal): Parsed {
  return { value: data, issues: error?.issues ?? [] };
}
