import { ConfigError } from "@valiconf/core";
import { checkOptions } from "@valiconf/core/loader";
import type { BuiltInSource } from "../contracts/built-in-source.ts";
import type { SelfApplyingSource } from "../loader/apply.ts";
import type { Slot } from "../loader/loader.ts";
import { hasNewSecret } from "../saving/copied-secrets.ts";
import type { Source, SourceContext, Stored } from "../source.ts";
import { jsonText } from "../stored/encode.ts";
import { wholeOf } from "../stored/marker.ts";
import { type Migrations, versionsOf } from "../stored/migrate.ts";
import { applyWhatIsValid, serverOutputOf } from "./apply-stored.ts";
import { backUp, currentPage, refuseToSave, writeTo } from "./storage.ts";
import { parseStoredText, type StoredText } from "./stored-text.ts";

export interface LocalStorageOptions {
  /** Each version with the function that brings raw data up to it: `{ 1: (data) => data }`. */
  migrations?: Migrations;
}

/**
 * A key in the browser's `localStorage` that the config's writes are saved to. On a server it is empty.
 *
 * @example
 * const settings = loadConfigSync(schema, { sources: [localStorageStore("settings")], watch: true });
 * settings.theme.set("dark"); // other tabs follow
 */
export function localStorageStore(key: string, options: LocalStorageOptions = {}): Source {
  if (typeof key !== "string" || !key) {
    throw new ConfigError("invalid_option", 'localStorageStore needs a key, such as "settings"');
  }
  checkOptions("localStorageStore", options, { migrations: "object" });
  const { migrations = {} } = options;
  const latest = versionsOf(migrations).at(-1) ?? 0;
  const seen = new WeakMap<SourceContext, StoredText>();

  function load(context: SourceContext): StoredText {
    let text: string | null = null;
    try {
      text = currentPage()?.localStorage.getItem(key) ?? null;
    } catch {
      context.warn("the browser forbids the use of localStorage, so nothing can be saved");
    }
    const last = seen.get(context);
    if (last?.text === text) return last;
    const stored = parseStoredText(key, text, migrations, context);
    if (stored.version > latest) {
      context.warn(`"${key}" is at version ${stored.version}, and this page knows only ${latest}`);
    }
    seen.set(context, stored);
    return stored;
  }

  function save(next: Stored, base: StoredText, context: SourceContext): StoredText | undefined {
    // A newer version stays, or a newer page would migrate the values a second time.
    const version = Math.max(base.version, latest);
    const whole = wholeOf(next, version, base.whole, (reason) => refuseToSave(key, reason));
    const text = jsonText(whole);
    return writeTo(key, (storage) => {
      if (storage.getItem(key) !== base.text) return undefined;
      if (base.isRefused || base.version !== latest) backUp(storage, key, base);
      storage.setItem(key, text);
      const saved = { ...next, text, whole, version, origin: base.origin };
      seen.set(context, saved);
      return saved;
    });
  }

  const source: BuiltInSource & SelfApplyingSource = {
    name: "localStorageStore",
    load,
    save,
    watch(changed) {
      const page = currentPage();
      // `clear()` names no key.
      const listener = (event: StorageEvent): unknown => (event.key ?? key) === key && changed();
      page?.addEventListener("storage", listener);
      // Another tab may have written while slower sources were loading.
      if (page) changed();
      return () => page?.removeEventListener("storage", listener);
    },
    checkWrite(secrets, before, after) {
      if (!hasNewSecret(secrets, before, after)) return;
      refuseToSave(key, "the change holds a secret, which any script on the page could read there");
    },
    *aroundApply(loader, apply) {
      const slot = loader.writable as Slot;
      const isFirst = !slot.accepted.length;
      const stored = yield* applyWhatIsValid(loader, slot, apply);
      seen.set(slot.context, stored);
      if (isFirst && stored.text) loader.serverOutput = yield* serverOutputOf(loader);
    },
  };
  return source;
}
