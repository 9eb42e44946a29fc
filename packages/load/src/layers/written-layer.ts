// The written layer as a store keeps it: its `data`, and in `removed` and `modes` the entries whose
// mode does not follow from that.
import type { Shape } from "@valiconf/core";
import {
  createEntry,
  createHolder,
  defaultInput,
  type Entry,
  equal,
  expanded,
  isContainer,
  isHolder,
  type Keys,
  type Mode,
  ownValue,
  pathId,
  resolve,
  resolveAt,
  rootCursor,
  type Stack,
  setEntry,
  usualMode,
  valueAt,
  writtenCursor,
} from "@valiconf/core/loader";
import type { Stored } from "../source.ts";
import { findMarks, isMark, type Mark } from "./marks.ts";

export function fromStored(stored: Stored, lower: unknown, shape: Shape): Entry {
  const { data = {} } = stored;
  const marks = marksOf(stored);
  const byPath = new Map(marks.map((mark) => [pathId(mark.keys), mark]));
  const build = (value: object, parent: Entry | undefined, keys: Keys): Entry => {
    const mark = byPath.size ? byPath.get(pathId(keys)) : undefined;
    const mode = modeOf(mark?.mode ?? usualMode(parent, value));
    const isPatch = mark ? mark.mode === "patched" : mode === "merged" && isHolder(value);
    const entry = expanded(createEntry(mode, value));
    entry.value = isPatch ? createHolder() : mark?.was;
    for (const [key, item] of Object.entries(value)) {
      if (isContainer(item)) entry.children?.set(key, build(item, entry, [...keys, key]));
    }
    return entry;
  };
  if (!isContainer(data)) return createEntry("replaced", data);
  const root = build(data, undefined, []);
  for (const mark of marks) applyMark(mark, root, lower, shape);
  // A store has to hold an object, even when nothing is written.
  if (!root.children?.size && root.mode !== "replaced") {
    root.children = undefined;
    if (isHolder(root.value)) root.value = undefined;
  }
  return root;
}

function modeOf(marked: Mark["mode"]): Mode {
  if (marked === "copied") return "replaced";
  return marked === "patched" ? "merged" : marked;
}

/** `modes` tells all about what lies at and under its paths. Elsewhere `removed` does. */
function marksOf({ data, removed, modes = [] }: Stored): Mark[] {
  const marks = modes.filter(isMark);
  const marked = new Set(marks.map(({ keys }) => pathId(keys)));
  const isMarked = (keys: Keys): boolean =>
    marked.has(pathId(keys)) || (keys.length > 0 && isMarked(keys.slice(0, -1)));
  const others = removed.map((keys) => keys.map(String)).filter((keys) => !isMarked(keys));
  const modeAt = (keys: Keys): Mode => (valueAt(data, keys) === undefined ? "cleared" : "replaced");
  return [...marks, ...others.map((keys) => ({ keys, mode: modeAt(keys) }))];
}

/** Adds the entries that have no data, and takes out the data that is no entry. */
function applyMark({ keys, mode }: Mark, root: Entry, lower: unknown, shape: Shape): void {
  const key = keys.at(-1);
  if (key === undefined || keys.includes("__proto__")) return;
  let parent: Entry | undefined = root;
  for (const step of keys.slice(0, -1)) parent = parent?.children?.get(step);
  const siblings = parent?.isList ? undefined : parent?.children;
  const entry = siblings?.get(key);
  if (mode === "copied" && entry) {
    siblings?.delete(key);
    const byDefault = resolveAt(rootCursor(root, lower, shape, {}), keys);
    // Someone has changed it since, so it counts as written.
    if (!equal(byDefault, ownValue(entry))) siblings?.set(key, entry);
  } else if (siblings && !entry && (mode === "cleared" || mode === "restored")) {
    siblings.set(key, createEntry(mode));
  } else if (!parent && mode === "cleared" && valueAt(lower, keys) !== undefined) {
    setEntry(rootCursor(root, lower, shape, {}), keys, [], undefined);
  }
}

/** `before` is the `removed` that the store has now. */
export function toStored(stack: Stack, before: readonly Keys[]): Stored {
  const { shape, written, hasSourceBeneath } = stack;
  const { marks, cleared } = findMarks(written.entry);
  const data = ownValue(written.entry) ?? {};
  const exact = { data, removed: cleared, ...(marks.length && { modes: marks }) };
  if (hasSourceBeneath || !(marks.length || cleared.length)) return exact;

  // Nothing can change under the layer, so the file stays plain if that gives the same input.
  const wasRemoved = new Set(before.map(pathId));
  const plain = { data, removed: cleared.filter((keys) => wasRemoved.has(pathId(keys))) };
  const lower = writtenCursor(stack).beneath;
  const inputOf = (entry: Entry): unknown =>
    resolve(rootCursor(entry, lower, shape, {})) ?? defaultInput(shape) ?? {};
  return equal(inputOf(fromStored(plain, lower, shape)), inputOf(written.entry)) ? plain : exact;
}
