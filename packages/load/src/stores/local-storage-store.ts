import { ConfigError } from "@valiconf/core";
import { DEFAULT_MAX_DEPTH, isPlain } from "@valiconf/core/loader";
import { jsonText } from "../saving/encode.ts";
import type { Source } from "../source.ts";
import { documentOf, failAt } from "../sources/document.ts";
import { parseJson } from "../sources/json.ts";
import type { Snapshot, Store } from "../store.ts";
import { type StoreOptions, storeSource } from "./store-source.ts";

/** `skipInvalid` is on unless it is `false`, as a visitor has no way to mend a value. */
export type LocalStorageOptions = Omit<StoreOptions, "history" | "secretKey">;

const NAME = "localStorageStore";

/** The text itself is the revision. */
type Text = string | null;

/**
 * A key in the browser's `localStorage` that the config's writes are saved to. On a server it is empty.
 *
 * @example
 * const settings = loadConfigSync(schema, { sources: [localStorageStore("settings")], watch: true });
 * settings.theme.set("dark"); // other tabs follow
 */
export function localStorageStore(key: string, options: LocalStorageOptions = {}): Source {
  if (typeof key !== "string" || !key) {
    throw new ConfigError("invalid_option", `${NAME} needs a key, such as "settings"`);
  }
  if ((options as StoreOptions).secretKey !== undefined) {
    const reason = "any script on the page could read the key too. Keep secrets on the server";
    throw new ConfigError("invalid_option", `${NAME} takes no secretKey, as ${reason}`);
  }
  const location = `localStorage "${key}"`;
  const store: Store<Text> = {
    name: NAME,
    location,
    isInBrowser: true,
    refusesSecrets: "any script on the page could read it there",
    read(context) {
      try {
        return snapshotOf(
          currentPage()?.localStorage.getItem(key) ?? null,
          location,
          context.maxDepth,
        );
      } catch {
        context.warn("the browser forbids the use of localStorage, so nothing can be saved");
        return snapshotOf(null, location);
      }
    },
    commit(document, base, _, context) {
      const text = jsonText(document);
      const next = snapshotOf(text, location, context.maxDepth);
      // Text that cannot be read back would cost the next page load every saved value.
      if (next.error) throw next.error;
      return writeTo(location, (storage) => {
        if (storage.getItem(key) !== base) return undefined;
        storage.setItem(key, text);
        return next;
      });
    },
    backUp: (text, version) =>
      writeTo(location, (storage) => backUp(storage, `${key}.v${version}`, text as string)),
    watch(changed) {
      const page = currentPage();
      // `clear()` names no key.
      const listener = (event: StorageEvent): unknown => (event.key ?? key) === key && changed();
      page?.addEventListener("storage", listener);
      // Another tab may have written while slower sources were loading.
      if (page) changed();
      return () => page?.removeEventListener("storage", listener);
    },
  };
  return storeSource(store, { ...options, skipInvalid: options.skipInvalid ?? true });
}

/** Node and Deno have a `localStorage` too, which all of a server's visitors would share. */
function currentPage(): Window | undefined {
  const page = globalThis as unknown as Window;
  return page.document ? page : undefined;
}

function snapshotOf(text: Text, name: string, maxDepth = DEFAULT_MAX_DEPTH): Snapshot<Text> {
  const empty = { document: undefined, revision: text, origin: () => ({ name }) };
  if (!text?.trim()) return empty;
  const fail = failAt({ source: NAME, name });
  try {
    const { data } = parseJson(documentOf(text, maxDepth, fail));
    if (!isPlain(data)) fail("expected keys and values at the top level");
    return { ...empty, document: data };
  } catch (error) {
    return { ...empty, error: error as ConfigError };
  }
}

/** Runs `write`, and words the browser's refusal. */
function writeTo<T>(location: string, write: (storage: Storage) => T): T {
  const refuse = (reason: string, cause?: unknown): never => {
    throw new ConfigError("not_storable", `Nothing was saved to ${location}: ${reason}`, cause);
  };
  const page = currentPage() ?? refuse("only a page in a browser can save there");
  try {
    return write(page.localStorage);
  } catch (cause) {
    const isFull = (cause as Error).name === "QuotaExceededError";
    return refuse(isFull ? "it is full" : "the browser forbids its use", cause);
  }
}

/** Keeps text as `KEY.v2.bak`. An earlier backup is never overwritten. */
function backUp(storage: Storage, stem: string, text: string): void {
  for (let count = 1; ; count++) {
    const backup = `${stem}${count > 1 ? `-${count}` : ""}.bak`;
    const kept = storage.getItem(backup);
    if (kept === null) storage.setItem(backup, text);
    if (kept === null || kept === text) return;
  }
}
