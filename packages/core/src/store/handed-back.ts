// Turns what an update's function returns into input: whatever it hands back keeps the input it had.
import { type Container, isPlain, leavesOf } from "../data/containers.ts";
import { equal } from "../data/equal.ts";
import { childShape, narrowed } from "../schema/navigate.ts";
import { inputInEffect, type Part } from "./output-parts.ts";

/** The items of a list or a record that were not handed back, and may be new or changed copies. */
export interface Strangers {
  parent: Part;
  items: { key: string; value: unknown; input: unknown }[];
  /** The old items that were not handed back either. */
  gone: Part[];
}

export interface Tracing {
  /** The objects of the output, which can be known again wherever they are put. */
  objects: Map<unknown, Part>;
  strangers: Strangers[];
}

export function startTracing(whole: Part): Tracing {
  const objects = new Map<unknown, Part>();
  const visit = (part: Part): void => {
    if (Object(part.output) === part.output) objects.set(part.output, part);
    part.children.forEach(visit);
  };
  visit(whole);
  return { objects, strangers: [] };
}

/** `old` is the part that stood in the place of `value`. */
export function toInput(value: unknown, old: Part | undefined, tracing: Tracing): unknown {
  const same = tracing.objects.get(value) ?? (old && equal(value, old.output) ? old : undefined);
  if (same) return inputInEffect(same.input, same.shape) ?? value;
  if (isPlain(value)) return objectToInput(value, old, tracing);
  return Array.isArray(value) ? listToInput(value, old, tracing) : value;
}

function objectToInput(value: Container, old: Part | undefined, tracing: Tracing): Container {
  const given = old && inputInEffect(old.input, old.shape);
  const result: Container = {};
  let defaultsReturn = false;
  if (old && isPlain(given) && isPlain(old.output)) {
    const { shape, children } = old;
    const unshown = Object.keys(given).filter((key) => !children.has(key));
    const unknown = unshown.filter((key) => !childShape(shape, key));
    // Another version of the program may need the keys that this schema does not know.
    for (const key of unknown) result[key] = given[key];
    // A key with no input may else stem from one that a transform used up, or from another branch.
    const isSameBranch = !shape || narrowed(shape, value) === narrowed(shape, old.output);
    defaultsReturn = isSameBranch && unknown.length === unshown.length;
  }

  const items: Strangers["items"] = [];
  for (const [key, item] of Object.entries(value)) {
    const child = old?.children.get(key);
    const wasNotGiven = child && child.input === undefined && equal(item, child.output);
    if (!wasNotGiven) result[key] = toInput(item, child, tracing);
    else if (!defaultsReturn) result[key] = item;
    if (!child && !tracing.objects.has(item)) items.push({ key, value: item, input: result[key] });
  }
  if (old?.shape?.kind === "record") {
    const kept = new Set(Object.values(value));
    const gone = [...old.children]
      .filter(([key, { output }]) => !Object.hasOwn(value, key) && !kept.has(output))
      .map(([, part]) => part);
    tracing.strangers.push({ parent: old, items, gone });
  }
  return result;
}

function listToInput(list: unknown[], old: Part | undefined, tracing: Tracing): unknown[] {
  if (!old || old.shape?.kind === "tuple") {
    return list.map((item, index) => toInput(item, old?.children.get(String(index)), tracing));
  }
  const unused = new Set(old.children.values());
  for (const item of list) unused.delete(tracing.objects.get(item) as Part);
  const alike = new Map<string, Part[]>();
  for (const part of [...unused].reverse()) {
    const id = fingerprint(part.output);
    if (alike.has(id)) alike.get(id)?.push(part);
    else alike.set(id, [part]);
  }
  const takeEqual = (item: unknown): Part | undefined => {
    const parts = alike.get(fingerprint(item)) ?? [];
    const index = parts.findLastIndex(({ output }) => equal(output, item));
    return index < 0 ? undefined : parts.splice(index, 1)[0];
  };

  const items: Strangers["items"] = [];
  const result = list.map((value, index) => {
    const same = tracing.objects.get(value) ?? takeEqual(value);
    const input = toInput(value, same, tracing);
    if (!same) items.push({ key: String(index), value, input });
    return input;
  });
  tracing.strangers.push({ parent: old, items, gone: [...alike.values()].flat() });
  return result;
}

/** The same for equal values, so that an item need not be compared with every other. */
function fingerprint(value: unknown): string {
  return leavesOf(value).map(String).sort().join();
}
