import { isContainer, type Keys, mapEntries } from "@valiconf/core/loader";

/** `real` with each part that its masked form, `shown`, hides swapped for what `replace` gives. */
export function replaceHidden(
  real: unknown,
  shown: unknown,
  replace: (secret: unknown, keys: Keys) => unknown,
  keys: Keys = [],
): unknown {
  if (Object.is(real, shown)) return real;
  if (!isContainer(real) || !isContainer(shown)) return replace(real, keys);
  return mapEntries(real, (item, key) => [
    key,
    replaceHidden(item, shown[key], replace, [...keys, key]),
  ]);
}
