import { ConfigError } from "@valiconf/core";
import type { StoredText } from "./stored-text.ts";

/** Node and Deno have a `localStorage` too, which all of a server's visitors would share. */
export function currentPage(): Window | undefined {
  const page = globalThis as unknown as Window;
  return page.document ? page : undefined;
}

export function refuseToSave(key: string, reason: string, cause?: unknown): never {
  const message = `Nothing was saved to "${key}" in localStorage: ${reason}`;
  throw new ConfigError("not_storable", message, cause);
}

/** Runs `write`, and words the browser's refusal. */
export function writeTo<T>(key: string, write: (storage: Storage) => T): T {
  const page = currentPage() ?? refuseToSave(key, "only a page in a browser can save there");
  try {
    return write(page.localStorage);
  } catch (cause) {
    const isFull = (cause as Error).name === "QuotaExceededError";
    return refuseToSave(key, isFull ? "it is full" : "the browser forbids its use", cause);
  }
}

/** Keeps text as `KEY.v2.bak`. Only refused text is worth a second backup of one version. */
export function backUp(storage: Storage, key: string, old: StoredText): void {
  for (let count = 1; old.text; count++) {
    const backup = `${key}.v${old.version}${count > 1 ? `-${count}` : ""}.bak`;
    const kept = storage.getItem(backup);
    if (kept === null) storage.setItem(backup, old.text);
    if (kept === null || kept === old.text || !old.isRefused) return;
  }
}
