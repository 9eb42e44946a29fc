import {
  formatPath,
  isContainer,
  type Keys,
  mask,
  ownValue,
  pathId,
  pick,
  type Secrets,
  type Stack,
  valueAt,
  type Write,
  withIndexes,
  writtenCursor,
} from "@valiconf/core/loader";
import { notStorable } from "./encode.ts";

interface Save {
  /** The layers and the output before the writes. */
  before: Stack;
  output: unknown;
  writes: readonly Write[];
  /** What the store would hold after them. */
  data: unknown;
}

/**
 * An object or a list that is saved whole must not carry another layer's secret along. The copy
 * would lie there in clear, and outlast a rotation. A secret that is set by itself is meant.
 */
export function refuseCopiedSecrets(secrets: Secrets, save: Save): void {
  const { before, output, writes, data } = save;
  const oldData = ownValue(before.written.entry);
  const named = new Set(writes.flatMap(({ kind, keys }) => (kind === "set" ? pathId(keys) : [])));
  const carried = textsIn(data, oldData).filter(({ keys }) => !named.has(pathId(keys)));
  if (!carried.length) return;

  const others = [
    writtenCursor(before).beneath,
    ...before.above.map(({ entry }) => ownValue(entry)),
  ];
  // Each secret's text, with the names that it stands under.
  const foreign = new Map<string, Set<unknown>>();
  for (const layer of others) {
    const masked = mask(secrets, layer);
    for (const { keys, text } of textsIn(layer)) {
      if (text === textAt(masked, keys)) continue;
      // What `get` gave may have passed through a transform.
      const shown = valueAt(oldData, keys) === undefined ? textAt(output, keys) : text;
      for (const form of [text, shown]) {
        foreign.set(form, (foreign.get(form) ?? new Set()).add(nameOf(keys)));
      }
    }
  }
  const oldMasked = mask(secrets, oldData);
  for (const { keys, text } of textsIn(oldData)) {
    if (text !== textAt(oldMasked, keys)) foreign.delete(text);
  }

  const masked = mask(secrets, data);
  // A source marks its secrets by path, so in an item that has moved only the name tells.
  const copied = carried.find(({ keys, text }) => {
    const names = foreign.get(text);
    return names && (names.has(nameOf(keys)) || text !== textAt(masked, keys));
  });
  if (!copied) return;
  const path = formatPath(withIndexes(copied.keys, data));
  const remedy =
    "Set only the keys that change, or use update. A list is saved whole, so change it in that source";
  const reason = `${path} is a secret from another source, which would be saved too. ${remedy}`;
  throw notStorable(path, `Nothing was saved: ${reason}`);
}

/** The leaves that could give a secret away, but for those that `old` has in the same place. */
function textsIn(
  value: unknown,
  old?: unknown,
  keys: string[] = [],
): { keys: string[]; text: string }[] {
  if (isContainer(value)) {
    const changed = Object.keys(value).filter((key) => value[key] !== pick(old, key));
    return changed.flatMap((key) => textsIn(value[key], pick(old, key), [...keys, key]));
  }
  const text = value && value !== true ? String(value) : "";
  return text && text !== textAt(old, []) ? [{ keys, text }] : [];
}

function textAt(data: unknown, keys: Keys): string {
  const value = valueAt(data, keys);
  return isContainer(value) ? "" : String(value ?? "");
}

function nameOf(keys: string[]): string | undefined {
  return keys.findLast((key) => !/^\d+$/.test(key));
}
