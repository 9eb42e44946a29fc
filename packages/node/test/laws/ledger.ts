// What the accepted writes so far allow the laws to expect. It keeps no config of its own.
import { isContainer } from "../../../auto/test/invariant/blueprint.ts";
import { extentOf, isAbove, isInArray, overlaps, partsOf, startsWith } from "./paths.ts";

export const EMPTY_LEDGER = {
  /**
   * Every write that may still stand. One in an array is listed at that array, as `isItem`.
   * `reopened` has the paths under a write that were reset since.
   */
  writes: [],
  /** Each written value, and each part of one, that nothing has touched since. */
  untouched: [],
};

function afterSet({ writes, untouched }, { path, value }, isEffective) {
  if (isInArray(path)) {
    const write = { path: extentOf(path), isItem: true, reopened: [] };
    const parts = value === undefined ? [] : [{ path, value }];
    return { writes: [...writes, write], untouched: [...untouched, ...parts] };
  }
  const others = writes.filter((write) => !startsWith(write.path, path));
  const write = { path, value, hides: value !== undefined || isEffective, reopened: [] };
  const parts = partsOf(value, path).filter((part) => part.value !== undefined);
  return { writes: [...others, write], untouched: [...untouched, ...parts] };
}

function afterReset({ writes, untouched }, { path }) {
  const others = writes.filter((write) => !startsWith(write.path, path));
  const reopen = (write) => ({ ...write, reopened: [...write.reopened, extentOf(path)] });
  return {
    writes: others.map((write) => (isAbove(write.path, path) ? reopen(write) : write)),
    untouched,
  };
}

/** `isEffective` tells that the config changed: clearing what is not there need not be recorded. */
export function afterChange(ledger, change, isEffective) {
  const extent = extentOf(change.path);
  const untouched = ledger.untouched.filter(({ path }) => !overlaps(path, extent));
  const rest = { ...ledger, untouched };
  return change.action === "set" ? afterSet(rest, change, isEffective) : afterReset(rest, change);
}

export const writesAround = (ledger, path) =>
  ledger.writes.filter((write) => overlaps(write.path, path));

export const isEmptying = ({ isItem, value }) => !isItem && (value ?? null) === null;

export const isWholeObject = ({ value }) => isContainer(value) && !Array.isArray(value);
