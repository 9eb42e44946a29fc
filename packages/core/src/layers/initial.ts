import { isPlain, pick } from "../data/containers.ts";
import { type Keys, startsWith } from "../data/keys.ts";
import type { Origin } from "../errors/issue.ts";
import { defaultInput } from "../schema/defaults.ts";
import type { Shape } from "../schema/shape.ts";
import { createEntry } from "./entry.ts";
import { defaultOrigin } from "./origin.ts";
import type { Layer } from "./stack.ts";

export const initialOrigin = (): Origin => ({ source: "initial" });

/**
 * The lowest layer, from the store's own copy of `initial`. An object given in part takes the
 * required keys that it lacks from its default. It takes no others, so that whatever the schema
 * accepts as it is gives the schema's own output.
 */
export function initialLayer(initial: unknown, root: Shape): Layer {
  const filled: Keys[] = [];
  const fill = (value: unknown, shape: Shape | undefined, inherited: unknown, keys: Keys): void => {
    if (!isPlain(value) || shape?.kind !== "object") return;
    const fallback = inherited ?? defaultInput(shape);
    for (const key of shape.keys ?? []) {
      const given = pick(value, key);
      const child = shape.child?.(key);
      const inner = pick(fallback, key);
      if (given !== undefined) fill(given, child, inner, [...keys, key]);
      else if (inner !== undefined && !child?.optional) {
        value[key] = inner;
        filled.push([...keys, key]);
      }
    }
  };
  fill(initial, root, undefined, []);
  const isFilled = (keys: Keys): boolean => filled.some((path) => startsWith(keys, path));
  return {
    entry: createEntry("replaced", initial),
    origin: (keys) => (isFilled(keys) ? defaultOrigin() : initialOrigin()),
  };
}
