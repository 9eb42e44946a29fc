import {
  type Edit,
  pathId,
  type Stack,
  setEntry,
  type Task,
  valueAt,
  type Write,
  writtenCursor,
} from "@valiconf/core/loader";
import { interpret } from "../layers/interpret.ts";
import type { Loader, Slot } from "../loader/loader.ts";
import { parentsOf } from "../sources/paths.ts";

/**
 * Where the source itself has a value to fall back on, as YAML has through `<<`, a reset gives that
 * value. It is written like any other, so the schema judges it before anything is saved.
 */
export function* resetToInherited(
  loader: Loader,
  slot: Slot,
  stack: Stack,
  writes: Write[],
): Task<Write[]> {
  const resets = resetsInUntouchedObjects(writes);
  const inherited = resets.length
    ? slot.keeper?.inherited(
        slot.latest[0] ?? {},
        resets.map(({ keys }) => keys),
      )
    : undefined;
  if (!inherited) return writes;

  const lower = writtenCursor(stack).beneath;
  const { data } = yield* interpret(loader, slot.source, inherited.content, lower);
  const found = new Set(inherited.paths.map(pathId));
  const fallingBack = new Set(resets.filter(({ keys }) => found.has(pathId(keys))));
  return writes.map((write): Write => {
    if (!fallingBack.has(write)) return write;
    // Not a plain `set`, which is refused where a higher layer hides it.
    const edit: Edit = (root, keys, undo) => setEntry(root, keys, undo, valueAt(data, keys));
    return { ...write, kind: "other", edit };
  });
}

/** An object that the batch has already set or reset no longer inherits. */
function resetsInUntouchedObjects(writes: Write[]): Write[] {
  const written = new Set<string>();
  return writes.filter(({ keys, kind }) => {
    const isUntouched =
      kind === "reset" && !parentsOf(keys).some((parent) => written.has(pathId(parent)));
    written.add(pathId(keys));
    return isUntouched;
  });
}
