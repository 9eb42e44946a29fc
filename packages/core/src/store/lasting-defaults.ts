// A default such as `() => randomUUID()` is made anew each time a validator runs. So the config
// remembers what defaults gave, apart from its layers, where no store would save it.
import {
  isContainer,
  keysOfBoth,
  pick,
  valueAt,
  withValue,
  withValues,
} from "../data/containers.ts";
import { equal } from "../data/equal.ts";
import { type Keys, pathId, startsWith } from "../data/keys.ts";
import { snapshot } from "../data/snapshot.ts";
import { givingPosition } from "../layers/origin.ts";
import type { Stack } from "../layers/stack.ts";
import { childShape, isOpaque, isRequiredObject, shapeAt } from "../schema/navigate.ts";
import type { Shape } from "../schema/shape.ts";
import type { Task } from "../validation/task.ts";
import { type Scope, validateScope } from "../validation/validate-scope.ts";
import type { Made, MadeDefaults, Store } from "./store.ts";

/** The defaults that differ between a scope's last snapshot and `output`. */
export function changedDefaults(stack: Stack, scope: Scope, output: unknown): MadeDefaults {
  const found: MadeDefaults = new Map();

  function visit(path: Keys, shape: Shape | undefined, inherited: Made["maker"]): void {
    const value = valueAt(output, path);
    const previous = valueAt(scope.previous, path);
    const input = valueAt(scope.input, path);
    const maker = shape?.default ?? inherited;
    const keys = [...scope.keys, ...path];
    if (value === undefined) found.set(pathId(keys), undefined);

    for (const key of keysOfBoth(previous, value)) {
      const item = pick(value, key);
      if (item === pick(previous, key)) continue;
      // What is as it was given came from no default.
      if (!maker && item !== undefined && item === pick(input, key)) continue;
      const child = childShape(shape, key, input ?? value);
      const inner = isOpaque(shape) || shape?.kind === "unknown" ? (maker ?? true) : maker;
      visit([...path, key], child, child && inner);
    }
    if (isContainer(value)) return;
    // The default of a parent shows as input once a layer has a key in it.
    const isGiven =
      input !== undefined && (typeof inherited !== "function" || givingPosition(stack, keys));
    if (maker && value !== undefined && !isGiven)
      found.set(pathId(keys), { scope, path, value, maker });
  }

  let inherited: Made["maker"];
  let above: Shape | undefined = stack.shape;
  for (const key of scope.keys) {
    inherited = above?.default ?? inherited;
    above = childShape(above, key);
  }
  if (output !== scope.previous) visit([], scope.shape, inherited);
  return found;
}

/** `output` with each generated default as it first was. Those are taken out of `changed`. */
export function* withLastingDefaults(
  store: Store,
  stack: Stack,
  scope: Scope,
  output: unknown,
  changed: MadeDefaults,
): Task<unknown> {
  const run = function* (base: Scope, input: unknown): Task<unknown> {
    const trial = { ...base, input, sets: [] };
    const result = yield* validateScope(stack, trial, store.missing.length > 0, undefined);
    return result.issues.length ? undefined : result.output;
  };
  const transformsAt = (path: Keys): boolean =>
    !!shapeAt(scope.shape, path, scope.input)?.transforms;
  const reruns = new Map<Scope, unknown>();
  const kept: Made[] = [];
  for (const [id, now] of changed) {
    const first = store.defaults.get(id);
    if (!now || !first || first.maker !== now.maker) continue;
    if (isInOtherItem(now.path, scope, output, changed)) continue;
    // A transform may read a file that a fixed default names, and a reload must show its new text.
    const { path, maker } = now;
    if (transformsAt(path) && typeof maker === "function" && equal(maker(), maker())) continue;
    if (!reruns.has(first.scope))
      reruns.set(first.scope, yield* run(first.scope, first.scope.input));
    // What a transform works out from other values is the same again for the same input.
    const again = valueAt(reruns.get(first.scope), first.path);
    const inputs = [first, now].map((made) => valueAt(made.scope.input, made.path));
    const isRemadeInput = !inputs.includes(undefined) && !equal(inputs[0], inputs[1]);
    if (isRemadeInput || !equal(again, first.value)) kept.push({ ...now, value: first.value });
  }
  if (!kept.length) return output;

  // They go in as input where they can, so that rules and transforms above them see the same values.
  const fitting = kept
    .filter(({ path }) => hasParent(scope, path) && !transformsAt(path))
    .map(({ path, value }) => [path, value] as const);
  const input = withValues(scope.input, fitting);
  const fed = fitting.length ? yield* run(scope, input) : undefined;
  let result = fed ?? output;
  for (const { path, value, maker } of kept) {
    changed.delete(pathId([...scope.keys, ...path]));
    // With no description, a key that the schema takes no notice of is one that a transform makes.
    const isDoubtful = maker === true && fed && !equal(valueAt(fed, path), value);
    const without = isDoubtful && (yield* run(scope, withValue(input, path, undefined)));
    const isDerived = without && equal(valueAt(without, path), valueAt(fed, path));
    if (!isDerived) result = withValue(result, path, value);
  }
  return snapshot(result, scope.previous);
}

/** Whether a value at `path` would make no optional object present. */
function hasParent({ shape, input }: Scope, path: Keys): boolean {
  return path.every((_, depth) => {
    const above = path.slice(0, depth);
    return (
      !depth || isContainer(valueAt(input, above)) || isRequiredObject(shapeAt(shape, above, input))
    );
  });
}

/** An index names no item for good. One that was replaced must not get the last one's id or token. */
function isInOtherItem(path: Keys, scope: Scope, output: unknown, changed: MadeDefaults): boolean {
  const differs = (keys: Keys, item: Keys): boolean => {
    const isWrittenInside = scope.sets.some(
      (set) => set.path.length > item.length && startsWith(keys, set.path),
    );
    const value = valueAt(output, keys);
    const previous = valueAt(scope.previous, keys);
    if (isWrittenInside || Object.is(value, previous)) return false;
    if (!isContainer(value)) return !changed.get(pathId([...scope.keys, ...keys]));
    return keysOfBoth(previous, value).some((key) => differs([...keys, key], item));
  };
  return path.some((_, depth) => {
    const item = path.slice(0, depth + 1);
    return Array.isArray(valueAt(scope.input, path.slice(0, depth))) && differs(item, item);
  });
}
