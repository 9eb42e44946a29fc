import { isContainer, leavesOf, mapEntries, pick, valueAt } from "../data/containers.ts";
import { equal } from "../data/equal.ts";
import type { Keys } from "../data/keys.ts";
import { MASK } from "../errors/format.ts";
import { allKeys, branchesOf, childShape, unwrapped } from "../schema/navigate.ts";
import { runOnCopy } from "../schema/run-validator.ts";
import {
  holdsSecrets,
  isSecret,
  mayTransform,
  type Secrets,
  secretsAt,
} from "../schema/secrets.ts";
import type { Shape } from "../schema/shape.ts";
import { isUnknownKey, mask, maskKey } from "./mask.ts";
import { scrubber } from "./scrub.ts";

/** A part of the whole `output` with its secrets masked, and all that a transform may have made of one. */
export function redactedAt(
  secrets: Secrets,
  getInput: () => unknown,
  output: unknown,
  keys: Keys,
): unknown {
  const hasSecrets = holdsSecrets(secrets);
  const mayHaveCopy = hasSecrets || mayBeDerived(secrets.shape, keys);
  const input = mayHaveCopy ? getInput() : undefined;
  if (!hasSecrets && mask(secrets, input) === input) {
    return mask(secretsAt(secrets, keys), valueAt(output, keys));
  }
  const scrub = scrubber(secrets, [input, output]);

  // `given` is the input at the same path, and `path` leads on to the part that was asked for.
  // Under a transform that was handed a secret, only the `publicValues` handed with it are shown.
  const visit = (
    here: Secrets,
    value: unknown,
    given: unknown,
    [next, ...path]: Keys,
    publicValues = publicValuesBesideSecret(here, given),
  ): unknown => {
    const under = (item: unknown, key: string) =>
      visitKey(here, key, item, given, path, publicValues);
    if (next !== undefined) return under(pick(value, next), `${next}`)[1];
    if (isContainer(value) && !isSecret(here, value)) return mapEntries(value, under);
    const masked = mask(here, value);
    const holdsNoText = value == null || typeof value === "boolean";
    if (masked === MASK || equal(value, given) || holdsNoText) return masked;
    if (publicValues) return publicValues.some((one) => equal(one, value)) ? value : MASK;
    // A schema with no adapter does not tell of its transforms, so only a whole copy can be found.
    return scrub(String(value)) === String(value) ? value : MASK;
  };

  const visitKey = (
    parent: Secrets,
    key: string,
    value: unknown,
    parentInput: unknown,
    path: Keys = [],
    publicValues?: unknown[],
  ): [string, unknown] => {
    const given = pick(parentInput, key);
    // Some libraries keep unknown keys in their output.
    return hasSecrets && value !== undefined && equal(value, given) && isUnknownKey(parent, key)
      ? [maskKey(key, value), MASK]
      : [key, visit(secretsAt(parent, [key]), value, given, path, publicValues)];
  };

  const publicValuesBesideSecret = (here: Secrets, given: unknown): unknown[] | undefined => {
    const { shape } = here;
    if (!shape || !branchesOf(shape, given).some((one) => one.transforms)) return undefined;
    if (!holdsSecrets(here) && mask(here, given) === given) return undefined;
    const handed = handedToTransform(shape, given ?? shape.default?.());
    const values = handed.flatMap(([key, value]) => leavesOf(visitKey(here, key, value, given)[1]));
    return values.some((value) => typeof value === "string" && value.includes(MASK))
      ? values
      : undefined;
  };

  return visit(secrets, output, input, keys);
}

/** Whether a transform may have had a hand in the value at a path. If not, it alone need be read. */
function mayBeDerived(shape: Shape | undefined, [key, ...rest]: Keys): boolean {
  if (!shape || !mayTransform(shape)) return false;
  return key === undefined || !shape.transparent || mayBeDerived(childShape(shape, key), rest);
}

/** A transform sees each child's output, with its defaults and conversions. */
function handedToTransform(shape: Shape, input: unknown): [key: string, value: unknown][] {
  return allKeys(shape, input).map((key) => {
    const child = childShape(unwrapped(shape), key, input);
    const given = pick(input, key);
    return [key, pick(child && runOnCopy(child, given), "value") ?? given];
  });
}
