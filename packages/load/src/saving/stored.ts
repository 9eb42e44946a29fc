// The written layer as a store keeps it. `data` and `removed` are enough to give the same config
// today. `modes` makes it the same layer, which matters once a lower layer changes or a key is reset.
import type { Shape } from "@valiconf/core";
import {
  createEntry,
  type Entry,
  equal,
  expanded,
  isContainer,
  isPlain,
  type Keys,
  type Mode,
  ownValue,
  pick,
  resolve,
  resolveAt,
  rootCursor,
  type Stack,
  setEntry,
  usualMode,
  valueAt,
  withValue,
  writtenCursor,
} from "@valiconf/core/loader";
import type { Stored } from "../source.ts";

/** An item of `modes`: an entry whose mode does not follow from its value. */
interface Mark {
  keys: string[];
  /** `copied` is a default's value, stored only for readers that know nothing of modes. */
  mode: Mode | "copied";
  /** The `null` or the like that a cleared entry was, before a key was written into it. */
  was?: unknown;
}

const idOf = (keys: Keys): string => JSON.stringify(keys);

export function fromStored(stored: Stored, lower: unknown, shape: Shape): Entry {
  const { data } = stored;
  const marks = marksOf(stored);
  const modes = new Map(marks.map((mark) => [idOf(mark.keys), mark]));
  const build = (value: unknown, parent: Entry | undefined, keys: Keys): Entry => {
    if (!isContainer(value))
      return createEntry(parent || value !== undefined ? "replaced" : "merged", value);
    const mark = modes.size ? modes.get(idOf(keys)) : undefined;
    const mode = mark && mark.mode !== "copied" ? mark.mode : usualMode(parent, value);
    const entry = { ...expanded(createEntry(mode, value)), value: mark?.was };
    for (const [key, item] of Object.entries(value)) {
      if (isContainer(item)) entry.children?.set(key, build(item, entry, [...keys, key]));
    }
    return entry;
  };
  const root = build(data, undefined, []);
  for (const mark of marks) applyMark(mark, root, lower, shape);
  // A store has to hold an object, even when nothing is written.
  if (!root.children?.size && root.mode !== "replaced") root.children = undefined;
  return root;
}

/** `modes` tells all about what lies at and under its paths. Elsewhere `removed` does. */
function marksOf({ data, removed, modes = [] }: Stored): Mark[] {
  const marks = modes.filter(isMark);
  const marked = new Set(marks.map(({ keys }) => idOf(keys)));
  const isMarked = (keys: Keys): boolean =>
    marked.has(idOf(keys)) || (keys.length > 0 && isMarked(keys.slice(0, -1)));
  const others = removed.map((keys) => keys.map(String)).filter((keys) => !isMarked(keys));
  const modeAt = (keys: Keys): Mode => (valueAt(data, keys) === undefined ? "cleared" : "replaced");
  return [...marks, ...others.map((keys) => ({ keys, mode: modeAt(keys) }))];
}

/** A mark that a later release wrote is passed over, as `removed` stands in for it. */
function isMark(mark: unknown): mark is Mark {
  const keys = pick(mark, "keys");
  const isPath = Array.isArray(keys) && keys.every((key) => typeof key === "string");
  const isKnown = /^(merged|replaced|cleared|restored|patched|copied)$/.test(
    String(pick(mark, "mode")),
  );
  return isPath && isKnown && !isContainer(pick(mark, "was"));
}

/** Adds the entries that have no data, and takes out the data that is no entry. */
function applyMark({ keys, mode }: Mark, root: Entry, lower: unknown, shape: Shape): void {
  const key = keys.at(-1);
  if (key === undefined || keys.includes("__proto__")) return;
  const cursor = (): ReturnType<typeof rootCursor> => rootCursor(root, lower, shape, true);
  const parent = keys
    .slice(0, -1)
    .reduce<Entry | undefined>((at, step) => at?.children?.get(step), root);
  const siblings = parent?.isList ? undefined : parent?.children;
  const entry = siblings?.get(key);
  if (mode === "copied" && entry) {
    siblings?.delete(key);
    // Someone has changed it since, so it counts as written.
    if (!equal(resolveAt(cursor(), keys), ownValue(entry))) siblings?.set(key, entry);
  } else if (siblings && !entry && (mode === "cleared" || mode === "restored")) {
    siblings.set(key, createEntry(mode));
  } else if (!parent && mode === "cleared" && valueAt(lower, keys) !== undefined) {
    setEntry(cursor(), keys, [], undefined);
  }
}

/**
 * With no source beneath, nothing can change under the layer, so only what differs today is noted.
 * The file then stays plain. `before` is the `removed` that the store has now.
 */
export function toStored(stack: Stack, hasSourceBeneath: boolean, before: readonly Keys[]): Stored {
  const { shape, written } = stack;
  const { marks, cleared } = findMarks(written.entry);
  const wasRemoved = new Set(before.map(idOf));
  const removed: Keys[] = cleared.filter((keys) => hasSourceBeneath || wasRemoved.has(idOf(keys)));
  let data = ownValue(written.entry) ?? {};

  const cursor = writtenCursor(stack);
  const lower = cursor.beneath;
  const plain = resolve(
    rootCursor(fromStored({ data, removed }, lower, shape), lower, shape, true),
  );
  for (const [keys, value] of differences(plain, resolve(cursor), lower, [])) {
    if (value === undefined) removed.push(keys);
    else {
      data = withValue(data, keys, value) as object;
      marks.push({ keys, mode: "copied" });
    }
  }
  return hasSourceBeneath && marks.length ? { data, removed, modes: marks } : { data, removed };
}

/** `cleared` has the cleared paths that no mark lies above, which `removed` alone can tell. */
function findMarks(root: Entry): { marks: Mark[]; cleared: string[][] } {
  const marks: Mark[] = [];
  const cleared: string[][] = [];
  const visit = (
    entry: Entry,
    parent: Entry | undefined,
    keys: string[],
    isMarked: boolean,
  ): void => {
    const { mode, value, children, isList } = entry;
    if (!children && mode === "cleared" && value === undefined && parent && !isMarked) {
      cleared.push(keys);
      return;
    }
    const isUnusual = children
      ? mode !== usualMode(parent, isList ? [] : {})
      : value === undefined
        ? mode === "cleared" || mode === "restored"
        : isPlain(value) && mode !== usualMode(parent, value);
    const isJson = value === null || /string|boolean/.test(typeof value) || Number.isFinite(value);
    if (isUnusual) marks.push(isJson ? { keys, mode, was: value } : { keys, mode });
    for (const [key, child] of children ?? [])
      visit(child, entry, [...keys, key], isMarked || isUnusual);
  };
  visit(root, undefined, [], false);
  return { marks, cleared };
}

/** Where `data` and `removed` alone would give another input than the layer does, and what it should be. */
function* differences(
  plain: unknown,
  exact: unknown,
  lower: unknown,
  keys: string[],
): Generator<[keys: string[], value: unknown]> {
  if (plain === exact) return;
  if (isContainer(plain) && (isContainer(exact) || !keys.length)) {
    for (const key of Object.keys({ ...plain, ...(exact as object) })) {
      yield* differences(pick(plain, key), pick(exact, key), pick(lower, key), [...keys, key]);
    }
    return;
  }
  // A default that a function makes may differ each time, and that is no reason to store it.
  const areBothDefaults = plain !== undefined && exact !== undefined && lower === undefined;
  if (!areBothDefaults && !equal(plain, exact)) yield [keys, exact];
}
