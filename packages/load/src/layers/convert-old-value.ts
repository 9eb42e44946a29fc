import { copy, formatPath, type Keys, type Task, valueAt, verdictOf } from "@valiconf/core/loader";
import { revive } from "../matching/revive-types.ts";
import { patternText } from "./read-renames.ts";
import type { Rename } from "./renames.ts";

/** What a rename's `convert` makes of an old value. `fail` throws, with the value's place. */
export function* convertOldValue(
  given: unknown,
  { convert, shape, to = [] }: Rename,
  isSecret: boolean,
  fail: (reason: string) => never,
): Task<unknown> {
  const refuse = (reason: string): never =>
    fail(`it cannot be converted to ${patternText(to)}: ${reason}`);
  const old = shape ? yield* revive(given, shape, undefined, []) : given;
  const { issues = [] } = shape ? yield* verdictOf(shape, old) : {};
  // A layer may hold only part of a section, so a key that it lacks is no fault.
  const wrong = issues.find(({ keys }) => valueAt(old, keys as Keys) !== undefined);
  if (wrong) refuse(`${formatPath(wrong.keys as Keys)} expected ${wrong.expected}`.trimStart());

  let result: unknown;
  try {
    result = copy(convert?.(old), 1000);
  } catch (error) {
    refuse(isSecret ? "convert threw an error, withheld as it may quote a secret" : `${error}`);
  }
  if (!(result instanceof Promise)) return result;
  result.catch(() => {});
  return refuse("convert must not be async");
}
