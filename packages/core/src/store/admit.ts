import { pick } from "../data/containers.ts";
import { copy, Unfit } from "../data/copy.ts";
import type { Origin } from "../errors/issue.ts";
import { ValidationError } from "../errors/validation-error.ts";
import { formatPath, type Keys } from "../paths/keys.ts";
import type { Store } from "./store.ts";

/** The store's own copy of a value from outside, which will stand at `at`. */
export function admit(
  store: Store,
  value: unknown,
  at: Keys,
  origin: (keys: Keys) => Origin,
): unknown {
  const { maxDepth = 100 } = store.options;
  try {
    if (at.length > maxDepth) throw new Unfit();
    return copy(value, maxDepth - at.length);
  } catch (error) {
    if (!(error instanceof Unfit)) throw error;
    const seen = [value];
    const loop = error.keys.findIndex((key) => {
      const next = pick(seen.at(-1), key);
      return seen.includes(next) || !seen.push(next);
    });
    const isProto = error.keys.at(-1) === "__proto__";
    const keys = [...at, ...error.keys.slice(0, isProto ? undefined : loop < 0 ? 3 : loop + 1)];
    const [rule, expected] = isProto
      ? (["unknown_key", "a key other than __proto__"] as const)
      : loop < 0
        ? (["max", `at most ${maxDepth} levels of nesting (maxDepth)`] as const)
        : (["custom", "data without a cycle"] as const);
    const issue = { path: formatPath(keys), keys, expected, actual: undefined, rule };
    throw new ValidationError([
      { ...issue, message: `expected ${expected}`, origin: origin(keys) },
    ]);
  }
}
