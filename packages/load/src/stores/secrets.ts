// The secrets in a document: opened as it is read, and sealed or refused as it is saved.
import { ConfigError } from "@valiconf/core";
import {
  equal,
  formatPath,
  isContainer,
  isSecret,
  type Keys,
  mapEntries,
  mask,
  pick,
  type Secrets,
  secretsAt,
  withIndexes,
} from "@valiconf/core/loader";
import { currentPath, type Renames, renameFor } from "../layers/renames.ts";
import { jsonText } from "../saving/encode.ts";
import type { Store } from "../store.ts";
import { type Cipher, isSealed, MAKE_A_KEY } from "./cipher.ts";

export interface Opened {
  /** The values as the store has them, and the same with the secrets opened. */
  stored: unknown;
  values: unknown;
  /** The JSON of each that was opened. It stays a secret, even to a program whose schema lacks it. */
  known: Set<string>;
  /** The paths of those that no key opens, and of those that only an older key does. */
  closed: Keys[];
  outdated: Set<string>;
}

export function openSecrets(stored: unknown, cipher: Cipher | undefined): Opened {
  const found = { known: new Set<string>(), closed: [] as Keys[], outdated: new Set<string>() };
  const visit = (value: unknown, keys: Keys): unknown => {
    if (isContainer(value)) {
      if (!Object.values(value).some((item) => isSealed(item) || isContainer(item))) return value;
      return mapEntries(value, (item, key) => [key, visit(item, [...keys, key])]);
    }
    if (!isSealed(value)) return value;
    const opened = cipher?.open(value, keys);
    if (!opened) found.closed.push(keys);
    else found.known.add(jsonText(opened.value));
    if (opened && !opened.isByNewestKey) found.outdated.add(value);
    return opened ? opened.value : value;
  };
  return { stored, values: visit(stored, []), ...found };
}

interface Sealing {
  store: Store;
  cipher: Cipher | undefined;
  secrets: Secrets;
  renames: Renames;
  old: Opened;
  /** What has not changed is as it should be, and need not be looked at. */
  trustsOld: boolean;
}

/** `values` as the store may hold them. */
export function sealSecrets(values: unknown, sealing: Sealing): unknown {
  const { store, cipher, secrets, renames, old, trustsOld } = sealing;
  const hidesSecrets = cipher || store.refusesSecrets;

  function visit(
    value: unknown,
    before: unknown,
    stored: unknown,
    keys: Keys,
    parent: Secrets,
  ): unknown {
    if (trustsOld && value === before) return stored;
    const wasSealed = isSealed(stored) && equal(value, before);
    if (wasSealed && !old.outdated.has(stored as string)) return stored;

    const here = renameFor(renames, keys)
      ? secretsAt(secrets, currentPath(renames, keys))
      : secretsAt(parent, keys.slice(-1));
    // Text that only looks sealed would be taken for that at the next read.
    if (wasSealed || isSealed(value) || (hidesSecrets && isOne(value, here))) {
      if (cipher) return cipher.seal(value, keys);
      return equal(value, stored) ? stored : refuse(value, keys);
    }
    if (!isContainer(value)) return value;
    return mapEntries(value, (item, key) => [
      key,
      visit(item, pick(before, key), pick(stored, key), [...keys, key], here),
    ]);
  }

  function isOne(value: unknown, here: Secrets): boolean {
    if (value === null || value === "") return false;
    if (isContainer(value)) return isSecret(here, value) && Object.keys(value).length > 0;
    return (
      mask(here, value) !== value || (typeof value === "string" && old.known.has(jsonText(value)))
    );
  }

  function refuse(value: unknown, keys: Keys): never {
    const path = formatPath(withIndexes(keys, values));
    const problem = isSealed(value)
      ? `${path} would be read back as a sealed secret`
      : `${path} holds a secret, and ${store.refusesSecrets}`;
    const remedy = store.isInBrowser
      ? ""
      : `. Give the store a secretKey to seal it with. ${MAKE_A_KEY}`;
    const message = `Nothing was saved to ${store.location ?? store.name}: ${problem}${remedy}`;
    throw new ConfigError("not_storable", message);
  }

  // The top level stays an object, even if all of the config is one secret.
  return mapEntries(values as Record<string, unknown>, (item, key) => [
    key,
    visit(item, pick(old.values, key), pick(old.stored, key), [key], secrets),
  ]);
}
