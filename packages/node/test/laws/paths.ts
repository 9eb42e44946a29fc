import { isContainer, unwrap } from "../../../auto/test/invariant/blueprint.ts";
import { startsWith, valueAt } from "../../../auto/test/invariant/model.ts";

export { startsWith, valueAt };

export const overlaps = (one, other) => startsWith(one, other) || startsWith(other, one);

export const isAbove = (upper, path) => upper.length < path.length && startsWith(path, upper);

export const parentsOf = (path) => path.map((_, length) => path.slice(0, length));

export const isIndex = (key) => typeof key === "number";

export const isInArray = (path) => path.some(isIndex);

/** What a write at a path takes over: the outermost array on the way, or else the path itself. */
export const extentOf = (path) => (isInArray(path) ? path.slice(0, path.findIndex(isIndex)) : path);

/** A value and everything in it, as `{ path, value }`. */
export function partsOf(value, path = []) {
  if (!isContainer(value)) return [{ path, value }];
  const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
  const below = entries.flatMap(([key, item]) => partsOf(item, [...path, key]));
  return [{ path, value }, ...below];
}

export const leavesOf = (output) =>
  partsOf(output).filter(({ value }) => value !== undefined && !isContainer(value));

/** The blueprint at a path, by way of the branches that the output shows. */
export function blueprintAt(blueprint, output, [key, ...rest]) {
  if (key === undefined || blueprint === undefined) return blueprint;
  const inner = unwrap(blueprint);
  const branch = inner.branches?.find(({ fields }) => fields.tag.value === output?.tag);
  const { fields, item } = branch ?? inner;
  return blueprintAt(item ?? fields?.[key], output?.[key], rest);
}

const hasType = (blueprint, types) =>
  blueprint !== undefined && (types.includes(blueprint.type) || hasType(blueprint.inner, types));

/** Whether the blueprint at a path, or one that it wraps, is of one of the types. */
export const isOfType = (blueprint, output, path, types) =>
  hasType(blueprintAt(blueprint, output, path), types);

export const isUnder = (blueprint, output, path, types) =>
  parentsOf(path).some((parent) => isOfType(blueprint, output, parent, types));

export const TRANSFORMS = ["doubled", "reshaped"];
