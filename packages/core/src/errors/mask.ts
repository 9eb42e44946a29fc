import { isContainer, shallowCopy } from "../data/containers.ts";
import { isIndex, type Keys } from "../data/keys.ts";

export const MASK = "[secret]";

/** Paths in which `*` matches one key. An empty path means "this value". */
export type Secrets = readonly (readonly string[])[];

/** What is left of `secrets` when seen from `keys`. Empty when nothing there is secret. */
export function secretsAt(secrets: Secrets, keys: Keys): Secrets {
  return keys.reduce(
    (rest: Secrets, key) =>
      rest.flatMap((path) => {
        if (!path.length) return [path];
        const next = path[0] === "*" || path[0] === String(key) ? [path.slice(1)] : [];
        // An object wrapped in a list by mistake still holds its secrets.
        return isIndex(key) && !isIndex(path[0] as string) && path[0] !== "*" ? [path] : next;
      }),
    secrets,
  );
}

/** `value` with its secrets replaced. `found` collects what was hidden. */
export function mask(secrets: Secrets, value: unknown, found?: unknown[]): unknown {
  if (!secrets.length || value === undefined) return value;
  if (secrets.every((path) => path.length)) {
    if (isContainer(value)) {
      const result = shallowCopy(value);
      for (const key of Object.keys(result)) {
        result[key] = mask(secretsAt(secrets, [key]), result[key], found);
      }
      return result;
    }
    // A Map or class instance above a secret cannot be masked in part.
    if (Object(value) !== value || value instanceof Date) return value;
  }
  found?.push(value);
  return MASK;
}
