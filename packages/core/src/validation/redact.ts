import { isContainer, pick, shallowCopy, valueAt } from "../data/containers.ts";
import type { Keys } from "../data/keys.ts";
import { MASK, mask, type Secrets, secretsAt } from "../errors/mask.ts";
import { scrubber } from "../errors/scrub.ts";

/** A part of the whole `output` with its secrets masked, also where a transform has moved or quoted one. */
export function redactedAt(secrets: Secrets, input: unknown, output: unknown, keys: Keys): unknown {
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
