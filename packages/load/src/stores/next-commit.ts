// What a commit stores: the document with its secrets sealed, and the record of the change.
import { ConfigError } from "@valiconf/core";
import {
  allSecretsOf,
  type Container,
  equal,
  isPlain,
  type Keys,
  mask,
  pick,
  type Secrets,
  secretsAt,
  stackOf,
  valueAt,
  withValues,
} from "@valiconf/core/loader";
import { withoutOldSecrets } from "../layers/marks.ts";
import { currentPath, isSingle, type Renames } from "../layers/renames.ts";
import type { SavedChange } from "../loader/keeping.ts";
import type { Loader } from "../loader/loader.ts";
import type { Stored } from "../source.ts";
import type { Store } from "../store.ts";
import { recordText } from "./change-record.ts";
import { describeChange } from "./describe-change.ts";
import { digestChange, digestOf } from "./digest.ts";
import type { Held, Settings, StoreContent } from "./held.ts";
import { documentWith, MARKER, valuesIn } from "./marker.ts";
import { sealSecrets } from "./secrets.ts";
import { withSkipped } from "./skip-invalid.ts";

/** What the config knows of the values that are saved. */
export interface Meaning {
  secrets: Secrets;
  renames: Renames;
  /** The values with the schema's types, under today's names. */
  typed: unknown;
  /** Whether what an older key has sealed is sealed anew. */
  rotates?: boolean;
}

export function meaningOf({ secrets, renames, after }: SavedChange): Meaning {
  return { secrets, renames, typed: after.data };
}

/** For a save that is no change of the config, such as a migration's. */
export function meaningIn({ store, renames, layers }: Loader, base: StoreContent): Meaning {
  const secrets = allSecretsOf(store, "input", stackOf(store));
  return { secrets, renames, typed: layers.get(base)?.data };
}

export interface NextDocument {
  document: Container;
  /** All that it holds, opened. */
  values: unknown;
}

export function nextDocument(
  store: Store,
  { cipher, version }: Settings,
  next: Stored,
  base: StoreContent,
  meaning: Meaning,
): NextDocument {
  const { held } = base;
  const { secrets, renames, rotates = false } = meaning;
  const whole = withSkipped(next, base);
  const values = whole.data;
  if (!isPlain(values)) {
    const reason = "only keys and values can be stored at the top level";
    const place = store.location ?? store.name;
    throw new ConfigError("not_storable", `Nothing was saved to ${place}: ${reason}`);
  }
  const sealed = sealSecrets(values, {
    store,
    cipher,
    secrets,
    renames,
    rotates,
    old: held.opened,
    trustsOld: !!held.isChecked || !cipher,
    spelt: cipher ? withSpellings(values, held, meaning) : values,
  });
  // What a mark remembers may have become a secret since.
  const marker = cipher ? withoutOldSecrets(whole, secrets) : whole;
  return { document: documentWith(sealed as Container, { ...marker, version }), values };
}

/** Whether a document with the same values hides something that `held` has in clear or under an old key. */
export function sealsMore({ document }: NextDocument, { opened, content }: Held): boolean {
  const remembered = (modes: unknown): number =>
    [modes].flat().filter((mark) => pick(mark, "was") !== undefined).length;
  const forgets = remembered(valueAt(document, [MARKER, "modes"])) < remembered(content.modes);
  return forgets || !equal(valuesIn(document), opened.stored);
}

/** A hand may have written `pin: 007`, and only the store's text has the zeros. */
function withSpellings(values: unknown, { content }: Held, { renames, typed }: Meaning): unknown {
  const spellings = (content.texts ?? []).flatMap(({ path = [], text, parsed }) => {
    const isUsed = valueAt(typed, currentPath(renames, path, true)) === text;
    return isUsed && valueAt(values, path) === parsed ? [[path, text] as [Keys, unknown]] : [];
  });
  return spellings.length ? withValues(values, spellings) : values;
}

/** There is no text if the store was only tidied. `values` are those of the next document. */
export function nextRecord(
  change: SavedChange,
  held: Held,
  values: unknown,
  { version }: Settings,
): { text?: string; digest: Held["digest"] } {
  const { secrets } = change;
  const { data } = held.content;
  const draft = describeChange({ ...change, secrets: withSealed(change, held) });
  const known = equal(held.digest?.secretPaths, secrets.paths) ? held.digest?.sum : undefined;
  const before = known ?? digestOf(data, secrets);
  const after = (before + digestChange(data, values, secrets)) >>> 0;
  const digests: [number, number] = [before, after];
  return {
    text: draft && recordText({ ...draft, version: version || undefined, digests }),
    digest: { sum: after, secretPaths: secrets.paths },
  };
}

/** What another program has sealed must not come into the history, though this one has no mark on it. */
function withSealed({ secrets, renames }: SavedChange, { opened }: Held): Secrets {
  const unmarked = opened.paths.flatMap((keys) => {
    const value = valueAt(opened.values, keys);
    const path = currentPath(renames, keys, isSingle(value)).map(String);
    return mask(secretsAt(secrets, path), value) === value ? [path] : [];
  });
  return { ...secrets, paths: [...secrets.paths, ...unmarked] };
}
