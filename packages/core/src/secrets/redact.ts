import { isContainer, pick, shallowCopy, valueAt } from "../data/containers.ts";
import { inputAt, type State } from "../layers/state.ts";
import type { Keys } from "../paths/keys.ts";
import type { Store } from "../store/store.ts";
import { type Cell, keysOf, read } from "../tree/cell.ts";
import { MASK, mask, secretsAt } from "./mask.ts";
import { scrubber } from "./scrub.ts";

/** A cell's output with its secrets masked. */
export function redacted(cell: Cell): unknown {
  const { store } = cell;
  return store.secrets.length
    ? redactedAt(store, store.state, read(store.root), keysOf(cell))
    : read(cell);
}

/** A part of the whole `output` with its secrets masked, also where a transform has moved or quoted one. */
export function redactedAt(
  { secrets, shape }: Store,
  state: State,
  output: unknown,
  keys: Keys,
): unknown {
  const input = inputAt(state, shape);
  const scrub = scrubber(secrets, [input, output]);
  const visit = (value: unknown, given: unknown): unknown => {
    if (value === given || value === MASK) return value;
    if (typeof value === "string") return scrub(value);
    if (typeof value === "number") return scrub(`${value}`) === MASK ? MASK : value;
    if (value instanceof URL) return scrub(value.href) === value.href ? value : MASK;
    if (!isContainer(value)) return value;
    const result = shallowCopy(value);
    for (const key of Object.keys(result)) result[key] = visit(result[key], pick(given, key));
    return result;
  };
  return visit(mask(secretsAt(secrets, keys), valueAt(output, keys)), valueAt(input, keys));
}
