// What a store held at one moment, as a content for the loader.
import { type ConfigError, ConfigLoadError } from "@valiconf/core";
import { formatPath, isPlain, type Keys, pathId, pick, withValues } from "@valiconf/core/loader";
import type { Content } from "../source.ts";
import { parentsOf } from "../sources/paths.ts";
import type { Snapshot, Store } from "../store.ts";
import type { Cipher } from "./cipher.ts";
import { MARKER, markerIn, valuesIn } from "./marker.ts";
import { type Migrations, migrate } from "./migrate.ts";
import { type Opened, openSecrets } from "./secrets.ts";

export interface Settings {
  migrations: Migrations;
  /** The last of the migrations. */
  version: number;
  skipInvalid: boolean;
  cipher: Cipher | undefined;
}

export interface Held {
  snapshot: Snapshot;
  /** The last migration that has run on the snapshot, and on `content`. */
  version: number;
  currentVersion: number;
  opened: Opened;
  /** All of its values, valid or not. */
  content: Content;
  /** Why none of them can be used. */
  fault?: ConfigError;
  /** Of its values with those secrets masked, once a record has needed it. */
  digest?: { sum: number; secretPaths: unknown };
  /** Set once it is known that each of its secrets is sealed as it should be. */
  isChecked?: boolean;
}

/** A saved value that the config does without. */
export interface Skipped {
  /** Where the store has it, and today's name for that. */
  keys: Keys;
  path: Keys;
  message: string;
}

export interface StoreContent extends Content {
  held: Held;
  skipped: readonly Skipped[];
}

/** The command lays contents of its own in a store's place. */
export function isHeld(content: Content | undefined): content is StoreContent {
  return !!content && "held" in content;
}

export function heldOf(store: Store, snapshot: Snapshot, settings: Settings, isNew = false): Held {
  const { document, origin, accepted, error } = snapshot;
  const failAt = (keys: Keys) => (reason: string) => {
    throw new ConfigLoadError(reason, { source: store.name, ...origin?.(keys) });
  };
  try {
    if (error) throw error;
    const { version: noted, ...marker } = markerIn(document, failAt([MARKER]));
    const version = isNew || document === undefined ? settings.version : noted;
    const texts = snapshot.texts?.filter(({ path = [] }) => path[0] !== MARKER);
    const opened = openSecrets(valuesIn(document), settings.cipher);
    const values = { data: opened.values, texts };
    const problem = settings.cipher
      ? "it is sealed with another secretKey, or is damaged: list that key too"
      : "it is sealed: give the store its secretKey";
    const reason = `${problem}, or ${settings.cipher ? "set or unset" : "unset"} the value`;
    const unread = opened.closed.map((keys) => ({ keys, reason }));
    // A migration would take the sealed text for the value.
    for (const { keys } of version < settings.version ? unread : []) {
      failAt(keys)(`${formatPath(keys)}: ${problem}, or delete it by hand, as a migration is due`);
    }
    // What is no object is for the schema to refuse.
    const current =
      version < settings.version && isPlain(values.data)
        ? migrate(
            store.location ?? store.name,
            values,
            version,
            settings.migrations,
            snapshot.confVersion,
          )
        : values;
    return {
      snapshot,
      version,
      currentVersion: Math.max(version, settings.version),
      opened,
      content: { ...current, ...marker, origin, accepted, unread },
    };
  } catch (fault) {
    return {
      snapshot,
      version: 0,
      currentVersion: settings.version,
      opened: openSecrets(undefined, undefined),
      content: { origin },
      fault: fault as ConfigError,
    };
  }
}

/** The content without the `skipped` values, and without what its marker says of them. */
export function contentOf(held: Held, skipped: readonly Skipped[] = []): StoreContent {
  const { content } = held;
  if (!skipped.length) return { ...content, held, skipped };
  const isSkipped = liesIn(skipped);
  return {
    ...content,
    data: withValues(
      content.data,
      skipped.map(({ keys }) => [keys, undefined]),
    ),
    texts: content.texts?.filter(({ path = [] }) => !isSkipped(path)),
    unread: content.unread?.filter(({ keys }) => !isSkipped(keys)),
    removed: content.removed?.filter((keys) => !isSkipped(keys)),
    modes: content.modes?.filter((mark) => !isSkipped(pick(mark, "keys"))),
    held,
    skipped,
  };
}

/** Tells whether a path is at or under one of the `skipped` values. */
export function liesIn(skipped: readonly Skipped[]): (keys: unknown) => boolean {
  const ids = new Set(skipped.map(({ keys }) => pathId(keys)));
  return (keys) =>
    Array.isArray(keys) && [...parentsOf(keys), keys].some((path) => ids.has(pathId(path)));
}
