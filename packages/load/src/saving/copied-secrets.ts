import { ConfigError } from "@valiconf/core";
import {
  holdsSecrets,
  leavesOf,
  mask,
  type Secrets,
  type Write,
  withValue,
} from "@valiconf/core/loader";

/** Writing one item saves its whole array, which must not carry a lower layer's secret along. */
export function refuseCopiedSecrets(
  secrets: Secrets,
  before: unknown,
  after: unknown,
  writes: readonly Write[],
): void {
  if (!holdsSecrets(secrets)) return;
  const sets = writes.filter(({ kind }) => kind === "set");
  const unwritten = sets.reduce((data, { keys }) => withValue(data, keys, undefined), after);
  if (!hasNewSecret(secrets, before, unwritten)) return;
  const reason =
    "the array that holds this value has a secret from another source, which would be saved with it. Set the whole array if you mean that";
  throw new ConfigError("not_storable", `Nothing was saved: ${reason}`);
}

export function hasNewSecret(secrets: Secrets, before: unknown, after: unknown): boolean {
  const known = new Set(secretsIn(secrets, before));
  return secretsIn(secrets, after).some((secret) => !known.has(secret));
}

function secretsIn(secrets: Secrets, data: unknown): string[] {
  const found: unknown[] = [];
  mask(secrets, data, found);
  return leavesOf(found).map(String);
}
