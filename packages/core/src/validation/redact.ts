import { isContainer, pick, valueAt } from "../data/containers.ts";
import { equal } from "../data/equal.ts";
import type { Keys } from "../data/keys.ts";
import { MASK } from "../errors/format.ts";
import { holdsSecrets, isSecret, type Secrets, secretsAt } from "../schema/secrets.ts";
import { isUnknownKey, mapEntries, mask, maskKey } from "./mask.ts";
import { scrubber } from "./scrub.ts";

/** A part of the whole `output` with its secrets masked, also where a transform has moved or quoted one. */
export function redactedAt(
  secrets: Secrets,
  getInput: () => unknown,
  output: unknown,
  keys: Keys,
): unknown {
  if (!holdsSecrets(secrets)) return mask(secretsAt(secrets, keys), valueAt(output, keys));
  const input = getInput();
  const scrub = scrubber(secrets, [input, output]);
  const visit = (here: Secrets, value: unknown, given: unknown): unknown => {
    if (isContainer(value) && !isSecret(here)) {
      return mapEntries(value, (item, key) => visitKey(here, key, item, pick(given, key)));
    }
    const masked = mask(here, value);
    return masked === MASK || value === given ? masked : withoutQuotedSecrets(value, scrub);
  };
  // Some libraries keep unknown keys in their output.
  const visitKey = (
    parent: Secrets,
    key: string,
    value: unknown,
    given: unknown,
  ): [string, unknown] =>
    value !== undefined && equal(value, given) && isUnknownKey(parent, key)
      ? [maskKey(key, value), MASK]
      : [key, visit(secretsAt(parent, [key]), value, given)];

  const [value, given] = [valueAt(output, keys), valueAt(input, keys)];
  const key = keys.at(-1);
  if (key === undefined) return visit(secrets, value, given);
  return visitKey(secretsAt(secrets, keys.slice(0, -1)), String(key), value, given)[1];
}

function withoutQuotedSecrets(value: unknown, scrub: (text: string) => string): unknown {
  if (typeof value === "string") return scrub(value);
  if (typeof value === "number") return scrub(`${value}`) === MASK ? MASK : value;
  if (value instanceof URL) return scrub(value.href) === value.href ? value : MASK;
  return value;
}
