import { runAsync } from "@valiconf/core/loader";
import type { Content } from "../source.ts";
import { apply, reportRefused } from "./apply.ts";
import type { Loader, Slot } from "./loader.ts";

/**
 * After a first load was refused with `error`, starts from the copies that sources kept, or throws
 * it. What was read stays the latest, as if a watch had brought it, so a write can mend it.
 */
export async function startFromLastGood(loader: Loader, error: unknown): Promise<void> {
  const copies = new Map<Slot, Content[]>();
  for (const slot of loader.slots) {
    const contents = slot.latest.map((content) => content.lastGood?.() ?? content);
    if (contents.some((content) => !slot.latest.includes(content))) copies.set(slot, contents);
  }
  const [first] = copies.keys();
  if (!first) throw error;
  try {
    await runAsync(apply(loader, (slot) => copies.get(slot) ?? slot.latest));
  } catch {
    throw error;
  }
  reportRefused(loader, error, first.source.name);
}
