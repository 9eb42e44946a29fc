import { builtInClassOf, isPlain } from "./containers.ts";

/** Deep equality of config data. Instances of other classes are compared by identity. */
export function equal(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object") return false;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.findIndex((item, index) => !equal(item, b[index])) < 0;
  }
  if (isPlain(a) && isPlain(b)) {
    const keys = Object.keys(a);
    return (
      keys.length === Object.keys(b).length &&
      keys.every((key) => Object.hasOwn(b, key) && equal(a[key], b[key]))
    );
  }
  const kind = builtInClassOf(a);
  const areBytes = a instanceof Uint8Array && a.constructor === b?.constructor;
  if (!areBytes && (!kind || kind !== builtInClassOf(b))) return false;
  if (kind === "Date") return Object.is(Number(a), Number(b));
  if (kind === "URL" || kind === "RegExp") return String(a) === String(b);
  const isCollection = areBytes || kind === "Map" || kind === "Set";
  return isCollection && equal([...(a as [])], [...(b as [])]);
}
