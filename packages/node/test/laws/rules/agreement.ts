// The same steps give the same results in memory and saved, with the leaf shortcut and without.
import { demandSame } from "../violation.ts";

const byPath = (calls) => calls.toSorted((a, b) => String(a.path).localeCompare(String(b.path)));

export function demandSameRefusals({ memory, shortcut, saved }) {
  demandSame("the shortcut refuses the same", { memory, shortcut });
  demandSame("a store refuses the same", { memory, saved });
}

export function shortcutAgrees({ subjects: { memory, shortcut }, after, readsShortcut }) {
  const calls = { memory: memory.calls, shortcut: shortcut.calls };
  const events = { memory: memory.events, shortcut: shortcut.events };
  if (readsShortcut) {
    const configs = { memory: after, shortcut: shortcut.config.get() };
    demandSame("the shortcut gives the same config", configs);
  }
  demandSame("the shortcut calls the same listeners", calls);
  demandSame("the shortcut tells of the same changes", events);
}

export function storeAgrees({ subjects: { memory, saved }, after }) {
  const calls = { memory: byPath(memory.calls), saved: byPath(saved.calls) };
  demandSame("a store gives the same config", { memory: after, saved: saved.config.get() });
  demandSame("a store calls the same listeners", calls);
}
