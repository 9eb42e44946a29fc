// The secrets in a document: opened as it is read, and sealed or refused as it is saved.
import {
  branchesOf,
  equal,
  formatPath,
  holdsSecrets,
  isContainer,
  isSecret,
  type Keys,
  mapEntries,
  mask,
  pick,
  type Secrets,
  secretsAt,
  unwrapped,
  valueAt,
  withIndexes,
} from "@valiconf/core/loader";
import { currentPath, isSingle, type Renames, renameFor, stepsOf } from "../layers/renames.ts";
import { notStorable } from "../saving/encode.ts";
import { encodedPlaces } from "../saving/old-indexes.ts";
import type { Store } from "../store.ts";
import { type Cipher, isSealed, MAKE_A_KEY } from "./cipher.ts";

export interface Opened {
  /** The values as the store has them, and the same with the secrets opened. */
  stored: unknown;
  values: unknown;
  /** The paths of those that were opened, and of those that no key opens. */
  paths: Keys[];
  closed: Keys[];
  /** The sealed texts that only an older key opens. */
  outdated: Set<unknown>;
}

export function openSecrets(stored: unknown, cipher: Cipher | undefined): Opened {
  const found = { paths: [] as Keys[], closed: [] as Keys[], outdated: new Set() };
  const visit = (value: unknown, keys: Keys): unknown => {
    if (isContainer(value)) {
      if (!Object.values(value).some((item) => isSealed(item) || isContainer(item))) return value;
      return mapEntries(value, (item, key) => [key, visit(item, [...keys, key])]);
    }
    if (!isSealed(value)) return value;
    const opened = cipher?.open(value, keys);
    (opened ? found.paths : found.closed).push(keys);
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
  /** Whether what an older key has sealed is sealed anew. */
  rotates: boolean;
  /** The values, with text where the schema reads a number such as `007` by its spelling. */
  spelt: unknown;
}

/** `values` as the store may hold them. */
export function sealSecrets(values: unknown, sealing: Sealing): unknown {
  const { store, cipher, secrets, renames, old, trustsOld, rotates, spelt } = sealing;
  const hidesSecrets = cipher || store.refusesSecrets;
  // Text that was sealed stays so wherever it is moved, even by a program whose schema lacks it.
  const known = new Set(old.paths.map((keys) => valueAt(old.values, keys)));
  const closed = new Set(old.closed.map((keys) => valueAt(old.stored, keys)));

  function visit(
    value: unknown,
    before: unknown,
    stored: unknown,
    keys: Keys,
    parent: Secrets,
  ): unknown {
    if (trustsOld && value === before) return stored;
    const wasSealed = isSealed(stored) && equal(value, before);
    if (wasSealed && !(rotates && old.outdated.has(stored))) return stored;
    // Sealed a second time, it would come back as the value.
    if (closed.has(value)) {
      refuse(keys, "is sealed with a key that the store lacks, so it cannot be moved");
    }

    const here = renameFor(renames, keys, isSingle(value))
      ? secretsAt(secrets, currentPath(renames, keys, isSingle(value)))
      : secretsAt(parent, keys.slice(-1));
    // Text that only looks sealed would be taken for that at the next read.
    if (wasSealed || isSealed(value) || (hidesSecrets && isOne(value, keys, here))) {
      if (cipher) return cipher.seal(valueAt(spelt, keys), keys);
      return equal(value, stored) ? stored : refuseInClear(value, keys);
    }
    if (!isContainer(value)) return value;
    const result = mapEntries(value, (item, key) => [
      key,
      visit(item, pick(before, key), pick(stored, key), [...keys, key], here),
    ]);
    // A file's comments follow the items of a list, whose sealed texts no longer tell which is which.
    const [, places] = encodedPlaces.get(value) ?? [];
    if (places && result !== value) encodedPlaces.set(result as object, [stored, places]);
    return result;
  }

  function isOne(value: unknown, keys: Keys, here: Secrets): boolean {
    if (value === null || value === "") return false;
    // Nothing tells which part of an old value becomes the secret.
    const isConverted = stepsOf(renames, keys, isSingle(value)).some(([{ convert }]) => convert);
    const isWhole = isSecret(here, value) || (isConverted && holdsSecrets(here));
    if (isContainer(value)) return isWhole && Object.keys(value).length > 0 && !holdsClosed(value);
    if (isWhole || mask(here, value) !== value) return true;
    return typeof value === "string" && (known.has(value) || isSectionWithSecrets(here));
  }

  function holdsClosed(value: unknown): boolean {
    if (!closed.size) return false;
    return isContainer(value) ? Object.values(value).some(holdsClosed) : closed.has(value);
  }

  function refuseInClear(value: unknown, keys: Keys): never {
    const problem = isSealed(value)
      ? "would be read back as a sealed secret"
      : `holds a secret, and ${store.refusesSecrets}`;
    const remedy = `. Give the store a secretKey to seal it with. ${MAKE_A_KEY}`;
    return refuse(keys, store.isInBrowser ? problem : problem + remedy);
  }

  function refuse(keys: Keys, problem: string): never {
    const path = formatPath(currentPath(renames, withIndexes(keys, values)));
    const place = store.location ?? store.name;
    throw notStorable(path, `Nothing was saved to ${place}: ${path} ${problem}`);
  }

  // The top level stays an object, even if all of the config is one secret.
  return mapEntries(values as Record<string, unknown>, (item, key) => [
    key,
    visit(item, pick(old.values, key), pick(old.stored, key), [key], secrets),
  ]);
}

/** Text in such a place is invalid, and likely a connection string. `skipInvalid` keeps it stored. */
function isSectionWithSecrets(here: Secrets): boolean {
  if (!here.shape || !holdsSecrets(here)) return false;
  return branchesOf(unwrapped(here.shape)).every(
    ({ kind }) => !/string|date|bigint|unknown/.test(kind),
  );
}
