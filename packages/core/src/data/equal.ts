import { isContainer } from "./containers.ts";

/** Deep equality of config data. Instances of other classes are compared by identity. */
export function equal(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (isContainer(a) && isContainer(b)) {
    const keys = Object.keys(a);
    return (
      Array.isArray(a) === Array.isArray(b) &&
      keys.length === Object.keys(b).length &&
      keys.every((key) => Object.hasOwn(b, key) && equal(a[key], b[key]))
    );
  }
  const kind = a?.constructor;
  if (kind !== b?.constructor) return false;
  if (kind === Date) return Object.is(Number(a), Number(b));
  if (kind === URL || kind === RegExp) return String(a) === String(b);
  return (
    (kind === Map || kind === Set || a instanceof Uint8Array) &&
    equal([...(a as [])], [...(b as [])])
  );
}
