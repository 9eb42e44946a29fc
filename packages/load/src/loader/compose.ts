import {
  dataLayer,
  initialOrigin,
  type Keys,
  type Layer,
  type Origin,
  type State,
  type Task,
  writtenLayer,
} from "@valiconf/core/internal";
import { type Interpreted, interpret } from "../layers/interpret.ts";
import { merge, mergeStored } from "../layers/merge.ts";
import type { Content } from "../source.ts";
import { knownPaths } from "../text/names.ts";
import type { Loader, Slot, Stacked } from "./loader.ts";

export interface Composed {
  state: State;
  layers: Interpreted[];
  /** The layer of the source that saves. */
  stored: Stacked | undefined;
}

export type Choice = (slot: Slot) => readonly Content[];

/** Stacks the chosen contents of each source, with the writes kept in memory on top. */
export function* compose(loader: Loader, contentsOf: Choice): Task<Composed> {
  const { store, initial, rules, slots, stacked } = loader;
  const writable = slots.find(({ source }) => source.save);
  const storeFile = writable && contentsOf(writable)[0]?.origin?.([]).file;
  const layers: Interpreted[] = [];
  let stored: Stacked | undefined;
  let base = initial;
  for (const slot of slots) {
    for (const content of contentsOf(slot)) {
      // Discovery may come upon the store's own file, where a stale copy would undo a reset.
      if (storeFile && slot !== writable && content.origin?.([]).file === storeFile) continue;
      let step = stacked.get(content);
      if (!step || step.lower !== base) {
        const layer = yield* interpret(store, slot.source, content, base);
        const merged =
          slot === writable
            ? mergeStored(base, { data: layer.data, removed: content.removed ?? [] }, store.shape)
            : merge(base, layer.data, store.shape, rules);
        step = { lower: base, layer, merged };
        stacked.set(content, step);
      }
      if (slot === writable) stored = step;
      layers.push(step.layer);
      base = step.merged;
    }
  }
  const stack: Layer[] = [dataLayer(initial, initialOrigin), ...layers, writtenLayer()];
  const state = { base, patch: store.state.patch, layers: stack, suggest: suggester(loader) };
  return { state, layers, stored };
}

/** Names the variable or flag that would give a missing value, in a spelling that fits no other. */
function suggester({ store, slots }: Loader): State["suggest"] {
  const named = slots.map(({ source }) => source).filter((source) => source.nameFor);
  const source = named.findLast(({ name }) => name === "env") ?? named.at(-1);
  let names: (string | undefined)[] | undefined;
  return (keys) => {
    if (!source || !keys.length) return undefined;
    names ??= knownPaths(store.shape, undefined).map((path) => source.nameFor?.(path));
    const usual = source.nameFor?.(keys);
    const isShared = names.indexOf(usual) !== names.lastIndexOf(usual);
    return { source: source.name, name: source.nameFor?.(keys, isShared) };
  };
}

/** `step` for a content whose typed `data` is known without interpreting it. */
export function restacked(
  step: Stacked,
  data: unknown,
  content: Content,
  { source }: Slot,
): Stacked {
  const origin = (keys: Keys): Origin => ({ source: source.name, ...content.origin?.(keys) });
  return { ...step, layer: { ...step.layer, ...dataLayer(data, origin), data } };
}
