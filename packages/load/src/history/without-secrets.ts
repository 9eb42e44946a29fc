import {
  holdsSecrets,
  isContainer,
  isSecret,
  isUnknownKey,
  type Keys,
  MASK,
  mapEntries,
  type Secrets,
  secretsAt,
} from "@valiconf/core/loader";

/** The input at `keys`, with each secret masked, and each key that may be one under an old name. */
export function withoutSecrets(root: Secrets, keys: Keys, value: unknown): unknown {
  if (value === undefined || !holdsSecrets(root)) return value;
  let secrets = root;
  for (const key of keys.map(String)) {
    if (isUnknownKey(secrets, key)) return MASK;
    secrets = secretsAt(secrets, [key]);
  }
  return masked(secrets, value);
}

function masked(secrets: Secrets, value: unknown): unknown {
  if (isSecret(secrets)) return MASK;
  // Text in place of an object with secrets is likely a connection string.
  if (!isContainer(value)) return typeof value === "string" && holdsSecrets(secrets) ? MASK : value;
  return mapEntries(value, (item, key) => [
    key,
    isUnknownKey(secrets, key) ? MASK : masked(secretsAt(secrets, [key]), item),
  ]);
}
