// The merged input, worked out the slow way: a log of writes, replayed over `initial`.
import { childOf, isContainer, isList, mapValues, unwrap } from "./blueprint.ts";

/** Thrown for a change whose meaning the contract leaves open. Such a step is left out. */
export class Unspecified extends Error {}

export const valueAt = (value, path) =>
  path.reduce((parent, key) => (isContainer(parent) ? parent[key] : undefined), value);

export const startsWith = (path, prefix) => prefix.every((key, index) => path[index] === key);

const orDefault = (blueprint, value) =>
  value === undefined && blueprint?.type === "default" ? blueprint.input : value;

/** Like `valueAt`, but goes on through the default of an absent parent. */
function reach(blueprint, value, [key, ...rest]) {
  if (key === undefined) return value;
  return reach(childOf(blueprint, key), valueAt(orDefault(blueprint, value), [key]), rest);
}

function isAbsent(blueprint, value, [key, ...rest]) {
  if (key === undefined) return value === undefined;
  const parent = withRequiredObjects(blueprint, orDefault(blueprint, value));
  return (
    !isContainer(parent) ||
    isAbsent(childOf(blueprint, key), valueAt(orDefault(blueprint, value), [key]), rest)
  );
}

function put(blueprint, current, [key, ...rest], value) {
  if (key === undefined) return value;
  const parent = orDefault(blueprint, current) ?? (isList(blueprint) ? [] : {});
  if (!isContainer(parent)) throw new Unspecified("a write under a scalar");
  if (Array.isArray(parent) && key > parent.length) throw new Unspecified("a gap in an array");

  const child = put(childOf(blueprint, key), parent[key], rest, value);
  if (Array.isArray(parent))
    return parent.toSpliced(key, 1, ...(child === undefined ? [] : [child]));
  const { [key]: _replaced, ...others } = parent;
  return child === undefined ? others : { ...parent, [key]: child };
}

/** Gives each absent required object as `{}`. */
function withRequiredObjects(blueprint, value) {
  if (blueprint === undefined) return value;
  const { fields } = unwrap(blueprint);
  const isRequired = !["optional", "default"].includes(blueprint.type);
  const present = value === undefined && fields && isRequired ? {} : value;
  if (!isContainer(present)) return present;

  const fill = (item, key) => withRequiredObjects(childOf(blueprint, key), item);
  if (Array.isArray(present)) return present.map(fill);
  const filled = mapValues({ ...mapValues(fields ?? {}, () => undefined), ...present }, fill);
  return Object.fromEntries(Object.entries(filled).filter(([, item]) => item !== undefined));
}

export function hasUndeclaredKey(blueprint, value) {
  if (!isContainer(value)) return false;
  return Object.entries(value).some(([key, item]) => {
    const child = childOf(blueprint, key);
    return child === undefined || hasUndeclaredKey(child, item);
  });
}

export class Model {
  constructor(blueprint, initial, log = []) {
    this.blueprint = blueprint;
    this.initial = initial;
    this.log = log;
    this.merged = log.reduce(
      (input, { path, value }) => put(blueprint, input, path, value),
      initial,
    );
  }

  /** What the schema is given. */
  get input() {
    return withRequiredObjects(this.blueprint, this.merged);
  }

  set({ path, value }) {
    if (value === undefined && isAbsent(this.blueprint, this.merged, path)) return this;
    const merged = put(this.blueprint, this.merged, path, value);
    // A write in an array pins all of the outermost one.
    const firstIndex = path.findIndex((key) => typeof key === "number");
    const pinned = firstIndex === -1 ? path : path.slice(0, firstIndex);
    const write = { path: pinned, value: valueAt(merged, pinned), isItem: firstIndex !== -1 };
    return this.#with([...this.#outside(pinned), write]);
  }

  reset({ path }) {
    const dropped = this.#with(this.#outside(path));
    const whole = dropped.log.findLast((write) => startsWith(path, write.path));
    if (!whole) return dropped;

    const lower = reach(this.blueprint, this.initial, path);
    const inWhole = valueAt(whole.value, path.slice(whole.path.length));
    const parent = valueAt(dropped.merged, path.slice(0, -1));
    // The log holds an array as one value, and not which of its parts a write below them made.
    const firstIndex = path.findIndex((key) => typeof key === "number");
    const isLastKey =
      isContainer(parent) && Object.keys(parent).every((key) => key === String(path.at(-1)));
    const isNewArray = valueAt(this.initial, path.slice(0, firstIndex)) === undefined;
    if (firstIndex >= 0 && (isLastKey || (whole.isItem && isNewArray))) {
      throw new Unspecified("a reset that may take back what a write to an item made");
    }
    if (lower === undefined && inWhole === undefined) return dropped;
    if (isContainer(parent)) return dropped.set({ path, value: lower });
    if (lower !== undefined) throw new Unspecified("a reset under a parent that was removed");
    return dropped;
  }

  #outside(path) {
    return this.log.filter((write) => !startsWith(write.path, path));
  }

  #with(log) {
    return new Model(this.blueprint, this.initial, log);
  }
}
