import { isPlain, pick } from "../data/containers.ts";
import type { Origin } from "../errors/issue.ts";
import { defaultInput } from "../schema/defaults.ts";
import type { Shape } from "../schema/shape.ts";
import { admit } from "./admit.ts";
import type { Store } from "./store.ts";

export const initialOrigin = (): Origin => ({ source: "initial" });

/** The store's copy of the `initial` option. */
export function admitInitial(store: Store): unknown {
  const initial = admit(store, store.options.initial, [], initialOrigin);
  complete(initial, store.shape, undefined);
  return initial;
}

/**
 * An object given in part takes the required keys that it lacks from its default. No others, so
 * that whatever the schema accepts as it is gives the schema's own output.
 */
function complete(value: unknown, shape: Shape | undefined, inherited: unknown): void {
  if (!isPlain(value) || shape?.kind !== "object") return;
  const fallback = inherited ?? defaultInput(shape);
  for (const key of shape.keys ?? []) {
    if (typeof value[key] === "object")
      complete(pick(value, key), shape.child?.(key), pick(fallback, key));
    else if (fallback && pick(value, key) === undefined && !shape.child?.(key)?.optional) {
      if (pick(fallback, key) !== undefined) value[key] = pick(fallback, key);
    }
  }
}
