import { ConfigError } from "@valiconf/core";
import { checkOptions, type OptionRules, perObject } from "@valiconf/core/loader";
import { KEPT, type StoreSource } from "../loader/keeping.ts";
import type { Source, SourceContext } from "../source.ts";
import type { Store } from "../store.ts";
import { cipherOf } from "./cipher.ts";
import { Keeper } from "./keeper.ts";
import { type Migrations, versionsOf } from "./migrate.ts";

/** The options of every store. */
export interface StoreOptions {
  /** Each version with the function that brings raw data up to it: `{ 1: (data) => data }`. */
  migrations?: Migrations;
  /** How many changes to keep for `history`, `undo` and `revertTo`. None by default. */
  history?: number;
  /** Leave out a saved value that the schema refuses, and report it, in place of failing. */
  skipInvalid?: boolean;
  /** Seals the secrets that are saved: 32 bytes in base64, or a list with the newest first. */
  secretKey?: string | readonly string[];
}

export const STORE_OPTIONS: OptionRules<StoreOptions> = {
  migrations: "object",
  history: "number",
  skipInvalid: "boolean",
  secretKey: "any",
};

/**
 * Makes a source of a `Store`. The config's writes are then saved to it.
 *
 * @example
 * await loadConfig(schema, { sources: [storeSource(store, { history: 50 })], watch: true });
 */
export function storeSource<Revision>(given: Store<Revision>, options: StoreOptions = {}): Source {
  const store = given as Store;
  const refuse = (reason: string): never => {
    throw new ConfigError("invalid_option", reason);
  };
  if (!store?.name || typeof store.read !== "function" || typeof store.commit !== "function") {
    refuse("storeSource takes an object with a name and the functions read and commit");
  }
  checkOptions(store.name, options, STORE_OPTIONS);
  const { migrations = {}, history = 0, skipInvalid = false } = options;
  if (!Number.isSafeInteger(history) || history < 0) {
    refuse("history is the number of changes to keep, such as 50");
  }
  if (history && !store.records)
    refuse(`${store.name} cannot keep a history: leave the option out`);

  const version = versionsOf(migrations).at(-1) ?? 0;
  const cipher = options.secretKey === undefined ? undefined : cipherOf(options.secretKey);
  const keeperOf = perObject(
    (context: SourceContext) =>
      new Keeper(store, { migrations, version, skipInvalid, cipher }, { ...context, history }),
  );
  const source: StoreSource = {
    name: store.name,
    async: store.async,
    location: store.location,
    load: (context, isForWrite = false) => keeperOf(context).load(isForWrite),
    save: (next, base, context, change) => keeperOf(context).save(next, base, change),
    lock: store.lock && ((context) => keeperOf(context).lock()),
    watch: store.watch && ((changed, context) => keeperOf(context).watch(changed)),
    [KEPT]: { store, history, version, seals: !!cipher, keeperOf },
  };
  return source;
}
