import type { Shape } from "@valiconf/core";
import {
  branchesOf,
  childShape,
  declaredKeys,
  isContainer,
  isPlain,
  type Keys,
  perObject,
  pick,
} from "@valiconf/core/loader";

/** A union is deprecated only if each branch that `value` can belong to is. */
export function isDeprecated(shape: Shape | undefined, value?: unknown): boolean {
  if (!shape) return false;
  if (shape.deprecated || isDeprecated(shape.inner, value)) return true;
  return (
    !!shape.options?.length && branchesOf(shape, value).every((branch) => isDeprecated(branch))
  );
}

/** The keys that never give a warning, whatever they hold. Each reload would otherwise ask them all. */
const quietKeysOf = /* @__PURE__ */ perObject((shape: Shape): Set<string> => {
  if (shape.options || shape.inner) return new Set();
  const isQuiet = (key: string): boolean => {
    const child = childShape(shape, key);
    return !(child?.deprecated || child?.child || child?.options || child?.inner);
  };
  return new Set(declaredKeys(shape).filter(isQuiet));
});

/** The deprecated paths that a layer sets. A section counts once, whatever it holds. */
export function deprecatedKeys(data: unknown, root: Shape, lower: unknown): Keys[] {
  const found: Keys[] = [];
  function visit(value: unknown, shape: Shape | undefined, below: unknown, keys: Keys): void {
    if (!shape || value === undefined) return;
    // The tag that picks a union's branch may stand in a lower layer.
    const whole =
      shape.options && isPlain(value) && isPlain(below) ? { ...below, ...value } : value;
    if (keys.length && isDeprecated(shape, whole)) found.push(keys);
    else if (isContainer(value)) {
      const quietKeys = quietKeysOf(shape);
      for (const key of Object.keys(value)) {
        if (quietKeys.has(key)) continue;
        visit(value[key], childShape(shape, key, whole), pick(below, key), [...keys, key]);
      }
    }
  }
  visit(data, root, lower, []);
  return found;
}
