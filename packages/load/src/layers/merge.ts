import {
  branchesOf,
  type Container,
  childShape,
  defaultInput,
  isContainer,
  isIndex,
  isListShape,
  isPlain,
  type Keys,
  MOST_HOLES,
  parsePath,
  pick,
  type Shape,
  shallowCopy,
  valueAt,
} from "@valiconf/core/internal";
import type { LoaderOptions, MergeRule } from "../options.ts";
import type { Stored } from "../source.ts";
import { holders } from "./put.ts";

/** Each rule with what is left of its path. */
export type MergeRules = readonly (readonly [path: readonly string[], rule: MergeRule])[];

export function mergeRules(option: LoaderOptions["merge"] = "deep"): MergeRules {
  if (typeof option === "string") return option === "shallow" ? [[["*"], "replace"]] : [];
  return Object.entries(option).map(([path, rule]) => [parsePath(path), rule]);
}

/** Lays `upper` over `lower`, changing neither. Where `lower` has nothing, the default lies beneath. */
export function merge(
  lower: unknown,
  upper: unknown,
  shape: Shape | undefined,
  rules: MergeRules,
): unknown {
  if (!isContainer(upper)) return upper === undefined ? lower : upper;
  const rule = rules.findLast(([path]) => !path.length)?.[1];
  const isHolder = holders.has(upper);
  if (Array.isArray(upper) ? rule !== "append" : rule === "replace" && !isHolder) return upper;
  const below = lower === undefined ? defaultInput(shape) : lower;
  if (Array.isArray(upper)) return Array.isArray(below) ? [...below, ...upper] : upper;

  const keys = Object.keys(upper);
  const isList = Array.isArray(below) || isListShape(shape);
  const items = Array.isArray(below) ? below : [];
  const editsItems =
    isHolder &&
    isList &&
    keys.every((key) => isIndex(key) && Number(key) < items.length + MOST_HOLES);
  const result = shallowCopy((editsItems ? items : isPlain(below) ? below : {}) as Container);
  for (const key of keys) {
    const item = upper[key];
    if (item === undefined) continue;
    if (!isContainer(item)) result[key] = item;
    else {
      const rest = rules.flatMap(
        ([[first, ...path], rule]): MergeRules =>
          first === "*" || first === key ? [[path, rule]] : [],
      );
      result[key] = merge(pick(result, key), item, childShape(shape, key), rest);
    }
  }
  if (shape?.options && isPlain(below)) dropOtherBranch(result, upper, shape);
  return result;
}

/** A layer that picks another branch of a union does not inherit the keys of the branch below. */
function dropOtherBranch(merged: Container, upper: Container, union: Shape): void {
  const known = Object.keys(upper).filter((key) => childShape(union, key));
  const picked = branchesOf(union, merged).filter(
    (branch) => branch.child && known.every(branch.child),
  );
  for (const key of picked.length ? Object.keys(merged) : []) {
    if (childShape(union, key) && !picked.some((branch) => branch.child?.(key))) delete merged[key];
  }
}

/** Saved writes merge key by key whatever the `merge` option says, as writes in memory do. */
export function mergeStored(lower: unknown, { data, removed }: Stored, shape: Shape): unknown {
  const merged = merge(lower, data, shape, []);
  return removed.reduce((value, keys) => withValue(value, keys, valueAt(data, keys)), merged);
}

/** A copy of `data` with `value` at `keys`, or nothing there if it is `undefined`. */
export function withValue(data: unknown, [key, ...rest]: Keys, value: unknown): unknown {
  if (key === undefined) return value;
  if (value === undefined && !isContainer(data)) return data;
  const result = isContainer(data) ? shallowCopy(data) : {};
  const item = withValue(pick(data, key), rest, value);
  if (item === undefined) delete result[key];
  else if (key !== "__proto__") result[key] = item;
  return result;
}
