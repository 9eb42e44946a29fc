import { isContainer, pick, shallowCopy } from "../data/containers.ts";
import { inputAt } from "../layers/state.ts";
import { type Cell, keysOf, read } from "../tree/cell.ts";
import { MASK, mask, secretsAt } from "./mask.ts";
import { scrubber } from "./scrub.ts";

/** A cell's output with its secrets masked, also where a transform has moved or quoted one. */
export function redacted(cell: Cell): unknown {
  const { secrets, state, shape } = cell.store;
  if (!secrets.length) return read(cell);
  const keys = keysOf(cell);
  const input = inputAt(state, shape);
  const scrub = scrubber(secrets, [input]);
  const visit = (value: unknown, given: unknown): unknown => {
    if (value === given || value === MASK) return value;
    if (typeof value === "string") return scrub(value);
    if (value instanceof URL) return scrub(value.href) === value.href ? value : MASK;
    if (!isContainer(value)) return value;
    const result = shallowCopy(value);
    for (const key of Object.keys(result)) result[key] = visit(result[key], pick(given, key));
    return result;
  };
  return visit(mask(secretsAt(secrets, keys), read(cell)), keys.reduce(pick, input));
}
