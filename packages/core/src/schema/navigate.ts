import { isContainer, isPlain, pick } from "../data/containers.ts";
import type { Keys } from "../data/keys.ts";
import { perObject } from "../data/per-object.ts";
import { whenReady } from "./run-validator.ts";
import type { Shape, Verdict } from "./shape.ts";

/** Below a validator that looks at its value as a whole. */
const UNKNOWN: Shape = { kind: "unknown" };

/** A position that nothing describes. The store learns about it by asking the validator. */
export const OPAQUE: Shape = {
  kind: "unknown",
  // The mark is on the function, so that a shape that is given other children does not keep it.
  child: /* @__PURE__ */ Object.assign(() => OPAQUE, { isOpaque: true }),
};

export function isOpaque(shape: Shape | undefined): boolean {
  return !!shape?.child && "isOpaque" in shape.child;
}

export function isListShape(shape: Shape | undefined): boolean {
  return shape?.kind === "array" || shape?.kind === "tuple";
}

export function isRequiredObject(shape: Shape | undefined): boolean {
  return shape?.kind === "object" && !shape.optional;
}

/** The branches of a union that `value` can belong to, going by its tags. */
export function branchesOf(shape: Shape, value?: unknown): readonly Shape[] {
  if (!shape.options) return [shape];
  const all = shape.options.flatMap((option) => branchesOf(option, value));
  if (!isPlain(value)) return all;
  const fitsTag = ([key, allowed]: Tag): boolean => {
    const tag = pick(value, key);
    return tag === undefined || allowed.includes(tag);
  };
  const fitting = all.filter((option) => tagsOf(option).every(fitsTag));
  return fitting.some((option) => option.child) ? fitting : all;
}

type Tag = [key: string, allowed: readonly unknown[]];

/** The keys that take only certain values. */
const tagsOf = /* @__PURE__ */ perObject((shape: Shape): Tag[] =>
  (shape.keys ?? []).flatMap((key): Tag[] => {
    const allowed = shape.child?.(key)?.values;
    return allowed ? [[key, allowed]] : [];
  }),
);

/** The one branch of a union that `value` can belong to, or else the shape as it is. */
export function narrowed(shape: Shape, value: unknown): Shape {
  const [only, rival] = branchesOf(shape, value);
  return only && !rival ? only : shape;
}

export function declaredKeys(shape: Shape, value?: unknown): readonly string[] {
  if (!shape.options && !shape.inner) return shape.keys ?? [];
  const keysOf = ({ keys = [], inner }: Shape): readonly string[] =>
    inner ? [...keys, ...declaredKeys(inner, value)] : keys;
  return [...new Set(branchesOf(shape, value).flatMap(keysOf))];
}

/** The keys that a shape declares for `value`, and those that it has. */
export function allKeys(shape: Shape, value: unknown): string[] {
  const given = isContainer(value) ? Object.keys(value) : [];
  return [...new Set([...given, ...declaredKeys(shape, value)])];
}

/** The shape with what is inside each wrapper in the wrapper's place. */
export function unwrapped(shape: Shape): Shape {
  if (shape.inner) return unwrapped(shape.inner);
  const options = shape.options?.map(unwrapped);
  return options?.some((option, at) => option !== shape.options?.[at])
    ? { ...shape, options }
    : shape;
}

/** The shape under `key`, or `undefined` if undeclared. `value` narrows a union. */
export function childShape(
  shape: Shape | undefined,
  key: string | number,
  value?: unknown,
): Shape | undefined {
  if (!shape?.options) {
    const undescribed = shape?.kind === "unknown" ? UNKNOWN : undefined;
    const child = shape?.child ? shape.child(String(key)) : undescribed;
    if (!shape?.inner || child?.kind !== "unknown" || child.inner) return child;
    // It has no validator of its own, as the wrapper's step may change it first.
    return { kind: "unknown", inner: childShape(shape.inner, key, value) };
  }
  const options = branchesOf(shape, value).flatMap((branch) => childShape(branch, key) ?? []);
  if (options.length < 2) return options[0];
  const runnable = options.every((option) => option.validate);
  return {
    kind: "union",
    options,
    validate: runnable ? (input) => firstValid(options, input) : undefined,
  };
}

export function shapeAt(shape: Shape | undefined, keys: Keys, data?: unknown): Shape | undefined {
  let value = data;
  return keys.reduce((parent, key) => {
    const child = childShape(parent, key, value);
    value = pick(value, key);
    return child;
  }, shape);
}

function firstValid(
  [first, ...rest]: readonly Shape[],
  input: unknown,
): Verdict | Promise<Verdict> {
  return whenReady(first?.validate?.(input) as Verdict | Promise<Verdict>, (verdict) =>
    verdict.issues && rest.length ? firstValid(rest, input) : verdict,
  );
}
