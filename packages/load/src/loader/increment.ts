import {
  attach,
  type Cell,
  descendant,
  equal,
  isPlain,
  plan,
  shapeAt,
  type Task,
  valueAt,
  type Write,
} from "@valiconf/core/internal";
import { withValue } from "../layers/merge.ts";
import type { Content } from "../source.ts";
import { restacked } from "./compose.ts";
import type { Loader, Slot } from "./loader.ts";

/**
 * The commonest change in a shared store is a new value for a few existing leaves. For that, this
 * amends the store's layer in place of interpreting it again, and returns the cells that must be
 * validated. For any other change it returns the root.
 */
export function* scopesOfChange(
  loader: Loader,
  chosen: Map<Slot, readonly Content[]>,
): Task<Cell[]> {
  const { store, stacked, options } = loader;
  const whole = [store.root];
  const [slot, other] = loader.slots.filter((slot) => chosen.get(slot) !== slot.good);
  if (!slot?.source.save || other || store.missing.length || options.unknownKeys === "error")
    return whole;
  const [before, after] = [slot.good[0], chosen.get(slot)?.[0]];
  const step = before && stacked.get(before);
  if (!step || !after || step.layer.faults.length) return whole;
  if (!equal(before.texts, after.texts) || !equal(before.removed, after.removed)) return whole;

  const writes: Write[] = [];
  const isAmendable = (old: unknown, value: unknown, keys: string[]): boolean => {
    if (old === value) return true;
    if (isPlain(old) && isPlain(value)) {
      const names = Object.keys(value);
      return (
        names.length === Object.keys(old).length &&
        names.every(
          (name) =>
            Object.hasOwn(old, name) &&
            (old[name] === value[name] || isAmendable(old[name], value[name], [...keys, name])),
        )
      );
    }
    // The old value must have reached the config as it was: not converted, and not hidden.
    if (typeof old !== typeof value || !/string|number|boolean/.test(typeof old))
      return equal(old, value);
    if (valueAt(step.layer.data, keys) !== old || valueAt(store.state.base, keys) !== old)
      return false;
    // Text may be converted, and a union's tag decides which lower keys are merged in.
    const isInUnion = keys.some((_, depth) => shapeAt(store.shape, keys.slice(0, depth))?.options);
    if (isInUnion || shapeAt(store.shape, keys)?.kind !== typeof value) return false;
    return writes.push({ cell: attach(descendant(store.root, keys)), keys, value }) > 0;
  };
  if (!isAmendable(before.data, after.data, []) || !writes.length) return whole;

  const amend = (data: unknown): unknown =>
    writes.reduce((result, { keys, value }) => withValue(result, keys, value), data);
  stacked.set(
    after,
    restacked({ ...step, merged: amend(step.merged) }, amend(step.layer.data), after, slot),
  );
  return yield* plan(store, { ...store.state, patch: {} }, writes, []);
}
