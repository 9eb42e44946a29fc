import {
  asError,
  inputAt,
  rootNode,
  snapshot,
  type Task,
  validateInput,
} from "@valiconf/core/loader";
import { reportRefused } from "../loader/apply.ts";
import { compose } from "../loader/compose.ts";
import type { Loader, Slot } from "../loader/loader.ts";
import { type StoredText, withoutRefused } from "./stored-text.ts";

/**
 * Leaves out stored values until the schema accepts the rest, and gives what is left. If that does
 * not help, the fault is another source's, and the first error is thrown.
 */
export function* applyWhatIsValid(
  loader: Loader,
  slot: Slot,
  apply: () => Task<void>,
): Task<StoredText> {
  const asRead = slot.latest;
  const errors: unknown[] = [];
  for (;;) {
    const tried = slot.latest;
    const stored = tried[0] as StoredText;
    try {
      yield* apply();
      if (errors.length) reportRefused(loader, asError(errors[0]), slot.source.name);
      return slot.latest[0] as StoredText;
    } catch (error) {
      // A write has read newer text meanwhile, which must not be replaced by this.
      if (slot.latest !== tried) throw error;
      errors.push(error);
      const isEmpty = stored.data === undefined;
      slot.latest = isEmpty ? asRead : [withoutRefused(stored, asError(error))];
      if (isEmpty) throw errors[0];
    }
  }
}

/** The output as it is with nothing stored, or `undefined` if a server could not have loaded it. */
export function* serverOutputOf(loader: Loader): Task<unknown> {
  const stack = yield* compose(loader, (slot) => (slot === loader.writable ? [] : slot.latest));
  const input = inputAt(stack) ?? (loader.shape.optional ? undefined : {});
  const { issues, output } = yield* validateInput(loader.shape, input);
  return issues.length ? undefined : snapshot(output, rootNode(loader.store).get());
}
