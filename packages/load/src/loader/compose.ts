import {
  changedPaths,
  entryOf,
  equal,
  isContainer,
  type Keys,
  type Layer,
  lay,
  parsePath,
  resolve,
  rootCursor,
  type Stack,
  stackOf,
  type Task,
  valueAt,
} from "@valiconf/core/loader";
import { interpret } from "../layers/interpret.ts";
import { currentMarker } from "../layers/keep-old-keys.ts";
import type { SourceLayer } from "../layers/source-layer.ts";
import { unmergedDefaults } from "../layers/unmerged-defaults.ts";
import { fromStored } from "../layers/written-layer.ts";
import type { Content } from "../source.ts";
import { knownPaths } from "../sources/key-names.ts";
import { parentsOf } from "../sources/paths.ts";
import {
  checkAssumedEnvironment,
  markBuiltSecrets,
  type Read,
  withoutCopies,
} from "./across-sources.ts";
import type { Loader, Slot } from "./loader.ts";
import { throwAll } from "./read.ts";

/** Which contents of each source to use. */
export type Choice = (slot: Slot) => readonly Content[];

/** Stacks the chosen contents. `edited` stands in for the layer of the source that saves. */
export function* compose(loader: Loader, contentsOf: Choice, edited?: Layer): Task<Stack> {
  const { shape, initial, writable } = loader;
  const storeFile = writable && contentsOf(writable)[0]?.origin?.([]).file;
  const below = [initial];
  const above: Layer[] = [];
  const read: Read[] = [];
  let written: Layer | undefined;
  let input = lay(initial, undefined, shape);
  for (const slot of loader.slots) {
    if (slot === writable) {
      written = edited ?? (yield* layerOf(loader, slot, contentsOf(slot)[0] ?? {}, input));
      if (slot === loader.slots.at(-1)) break;
      input = resolve(rootCursor(written.entry, input, shape, {}));
      continue;
    }
    for (const content of contentsOf(slot)) {
      // Discovery may come upon the store's own file, where a stale copy would undo a reset.
      if (storeFile && content.origin?.([]).file === storeFile) continue;
      const layer = yield* layerOf(loader, slot, content, input, read);
      read.push([content, layer]);
      (written ? above : below).push(layer);
      input = lay(layer, input, shape);
    }
  }
  const layers = read.map(([, layer]) => layer);
  checkAssumedEnvironment(read.map(([content]) => content));
  failIfUnreadShows(loader, layers);
  written ??= stackOf(loader.store).written;
  above.push(...overridesOf(stackOf(loader.store)));
  const hasSourceBeneath = loader.slots[0] !== writable;
  const stack = { shape, below, written, above, hasSourceBeneath, suggest: suggester(loader) };
  markBuiltSecrets(loader.store, stack, layers);
  return stack;
}

/** One error lists no more of them. */
const MOST_UNREAD = 20;

/** A value that cannot be read is no fault where a higher source replaces it. A write may be reset. */
function failIfUnreadShows({ rules }: Loader, layers: readonly SourceLayer[]): void {
  const mayAppend = rules.some(([, rule]) => rule === "append");
  const replaces = (value: unknown): boolean =>
    Array.isArray(value) ? !mayAppend : value !== undefined && !isContainer(value);
  const errors: unknown[] = [];
  for (const [index, { texts }] of layers.entries()) {
    const higher = layers.slice(index + 1);
    for (const { keys, entry, shape } of texts) {
      if (!entry.fail) continue;
      const isUnknownKey = entry.path && !shape;
      const paths = [...parentsOf(keys), keys];
      const isReplaced = higher.some(({ data }) =>
        paths.some((path) => replaces(valueAt(data, path))),
      );
      if (isUnknownKey || isReplaced || errors.length === MOST_UNREAD) continue;
      try {
        entry.fail();
      } catch (error) {
        errors.push(error);
      }
    }
  }
  throwAll(errors);
}

/** What a content means depends on the input under it, so it is kept for as long as that stays. */
function* layerOf(
  loader: Loader,
  slot: Slot,
  content: Content,
  lower: unknown,
  read: readonly Read[] = [],
): Task<SourceLayer> {
  const known = loader.layers.get(content);
  if (known && (known.lower === lower || known.entry === loader.lastSave?.layer.entry))
    return known;
  const own = slot.source.variableOptions ? withoutCopies(content, read) : content;
  const interpreted = yield* interpret(loader, slot.source, own, lower);
  const marker = currentMarker(content, loader.renames);
  const entry =
    slot === loader.writable
      ? fromStored({ data: interpreted.data, ...marker }, lower, loader.shape)
      : entryOf(interpreted.data, loader.rules);
  // A write saves such a default with it, and what a store holds must always open.
  if (slot !== loader.writable) {
    const lost = yield* unmergedDefaults(interpreted.data, entry, lower, loader.shape);
    interpreted.misreadings.push(...lost);
  }
  const layer = { ...interpreted, entry, marker };
  loader.layers.set(content, layer);
  return layer;
}

export function overridesOf({ above }: Stack): Layer[] {
  return above.filter(({ isOverride }) => isOverride);
}

/** The layers that sources gave, lowest first. */
export function sourceLayers({ below, written, above }: Stack): SourceLayer[] {
  return [...below, written, ...above].filter((layer): layer is SourceLayer => "data" in layer);
}

/** The paths at which two lists of layers differ. The root stands for "anywhere". */
export function touchedPaths(before: readonly Layer[], after: readonly Layer[]): Keys[] {
  if (before.length !== after.length) return [[]];
  const paths: string[] = [];
  for (const [index, layer] of (after as SourceLayer[]).entries()) {
    const old = before[index] as SourceLayer;
    if (!equal(old.marker, layer.marker)) return [[]];
    changedPaths(old.data, layer.data, "", paths);
  }
  return paths.map(parsePath);
}

/** Names the variable or flag that would give a missing value, in a spelling that fits no other. */
function suggester({ shape, slots }: Loader): Stack["suggest"] {
  const named = slots.map(({ source }) => source).filter((source) => source.nameFor);
  const source = named.findLast(({ variableOptions }) => variableOptions) ?? named.at(-1);
  let names: (string | undefined)[] | undefined;
  return (keys) => {
    if (!source || !keys.length) return undefined;
    names ??= knownPaths(shape, undefined).map((path) => source.nameFor?.(path));
    const usual = source.nameFor?.(keys);
    const isShared = names.indexOf(usual) !== names.lastIndexOf(usual);
    const name = source.nameFor?.(keys, isShared);
    return name ? { source: source.name, name } : undefined;
  };
}
