import { inputAt, rootNode, snapshot, type Task, validateInput } from "@valiconf/core/loader";
import { compose } from "../loader/compose.ts";
import type { Loader } from "../loader/loader.ts";

/** The output as it is with nothing stored, or `undefined` if a server could not have loaded it. */
export function* serverOutputOf(loader: Loader): Task<unknown> {
  const stack = yield* compose(loader, (slot) => (slot === loader.writable ? [] : slot.latest));
  const input = inputAt(stack) ?? (loader.shape.optional ? undefined : {});
  const { issues, output } = yield* validateInput(loader.shape, input);
  return issues.length ? undefined : snapshot(output, rootNode(loader.store).get());
}
