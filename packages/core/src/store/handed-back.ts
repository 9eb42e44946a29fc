// Turns what an update's function returns into input: whatever it hands back keeps the input it had.
import { type Container, isContainer, isPlain, pick } from "../data/containers.ts";
import { equal } from "../data/equal.ts";
import { childShape, narrowed } from "../schema/navigate.ts";
import { inputInEffect, type Part } from "./output-parts.ts";

/** The objects of an output, which can be known again wherever they are put. */
type Objects = Map<unknown, Part>;

/** With `isBuiltOnInput`, only the very objects of the output count as handed back. */
export function toInput(result: unknown, whole: Part, isBuiltOnInput: boolean): unknown {
  return convert(result, isBuiltOnInput ? undefined : whole, objectsIn(whole, new Map()));
}

function objectsIn(part: Part, objects: Objects): Objects {
  if (Object(part.output) === part.output) objects.set(part.output, part);
  for (const child of part.children.values()) objectsIn(child, objects);
  return objects;
}

/** `old` is the part that stood in the place of `value`. */
function convert(value: unknown, old: Part | undefined, objects: Objects): unknown {
  const same = objects.get(value) ?? (old && equal(value, old.output) ? old : undefined);
  if (same) return inputInEffect(same.input, same.shape) ?? value;
  if (isPlain(value)) return convertObject(value, old, objects);
  if (!Array.isArray(value)) return value;

  const olds = old ? oldItems(value, old, objects) : [];
  return value.map((item, index) => convert(item, olds[index], objects));
}

function convertObject(value: Container, old: Part | undefined, objects: Objects): Container {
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

  for (const [key, item] of Object.entries(value)) {
    const child = old?.children.get(key);
    const wasNotGiven = child && child.input === undefined && equal(item, child.output);
    if (!wasNotGiven) result[key] = convert(item, child, objects);
    else if (!defaultsReturn) result[key] = item;
  }
  return result;
}

/** For each item, the old one that it is, or is a changed copy of. Each old one serves once. */
function oldItems(items: unknown[], list: Part, objects: Objects): (Part | undefined)[] {
  if (list.shape?.kind === "tuple") return items.map((_, at) => list.children.get(String(at)));

  const unused = new Set(list.children.values());
  const take = (part: Part | undefined): Part | undefined => {
    if (part) unused.delete(part);
    return part;
  };
  return items
    .map((item) => take(objects.get(item)))
    .map((part, index) => part ?? take(findEqual(items[index], unused)))
    .map((part, index) => part ?? take(findClosest(items[index], unused)));
}

function findEqual(item: unknown, parts: Iterable<Part>): Part | undefined {
  for (const part of parts) if (equal(item, part.output)) return part;
  return undefined;
}

/** The one that has the most keys in common with `item`, value and all. */
function findClosest(item: unknown, parts: Iterable<Part>): Part | undefined {
  const entries = isContainer(item) ? Object.entries(item) : [];
  let closest: Part | undefined;
  let most = 0;
  for (const part of parts) {
    const shared = entries.filter(([key, value]) => Object.is(value, pick(part.output, key)));
    if (shared.length > most) [closest, most] = [part, shared.length];
  }
  return closest;
}
