import { localStorageStore } from "@valiconf/auto";
import { onTestFinished, vi } from "vitest";
import { conformance } from "./conformance.ts";

conformance({
  name: "localStorageStore",
  can: { sync: true, watch: true, records: false },
  // Every instance is a tab. The examples' tests use a real browser.
  create() {
    const [items, events] = [new Map(), new EventTarget()];
    let isFull = false;
    function setItem(key, text) {
      if (isFull) throw new DOMException("full", "QuotaExceededError");
      items.set(key, text);
      setImmediate(() => events.dispatchEvent(Object.assign(new Event("storage"), { key })));
    }
    vi.stubGlobal("document", {});
    vi.stubGlobal("localStorage", { getItem: (key) => items.get(key) ?? null, setItem });
    vi.stubGlobal("addEventListener", events.addEventListener.bind(events));
    vi.stubGlobal("removeEventListener", events.removeEventListener.bind(events));
    onTestFinished(() => vi.unstubAllGlobals());
    return {
      open: (options) => localStorageStore("settings", options),
      put: (document) => setItem("settings", JSON.stringify(document)),
      takeAway: () => (isFull = true),
      bringBack: () => (isFull = false),
    };
  },
});
