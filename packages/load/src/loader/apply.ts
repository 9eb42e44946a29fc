import {
  isExcused,
  rejected,
  reportError,
  runAsync,
  type Stack,
  type Task,
  transact,
  untilCommitted,
} from "@valiconf/core/loader";
import type { Content } from "../source.ts";
import { type Choice, compose, touchedPaths } from "./compose.ts";
import { inspectLoad, inspectorOfWrites } from "./inspect.ts";
import type { Loader, Slot } from "./loader.ts";

type Chosen = ReadonlyMap<Slot, readonly Content[]>;

/** Makes the chosen contents the config, by default the latest of every source. */
export function apply(loader: Loader, contentsOf: Choice = (slot) => slot.latest): Task<void> {
  const once = (): Task<void> => applyChosen(loader, contentsOf);
  return loader.writable?.keeper?.aroundApply(loader, once) ?? once();
}

function applyChosen(loader: Loader, contentsOf: Choice): Task<void> {
  const wasOpen = !loader.closing.signal.aborted;
  return untilCommitted(() => {
    const chosen: Chosen = new Map(loader.slots.map((slot) => [slot, contentsOf(slot)]));
    return transact(loader.store, {
      writes: [],
      isWhole: !isOnlyStoreChange(loader, chosen),
      *restack(old) {
        const stack = yield* compose(loader, (slot) => chosen.get(slot) ?? []);
        return { stack, touched: touchedPaths(fromWritten(old), fromWritten(stack)) };
      },
      inspect: inspectLoad(loader),
      // biome-ignore lint/correctness/useYield: nothing here waits
      *persist(stack) {
        if (wasOpen) loader.closing.signal.throwIfAborted();
        accept(loader, chosen, stack);
        return true;
      },
    });
  });
}

const fromWritten = ({ written, above }: Stack): Stack["above"] => [written, ...above];

/** Another process's write is validated as this one's would be: only as far as it reaches. */
function isOnlyStoreChange({ slots, writable }: Loader, chosen: Chosen): boolean {
  const changed = slots.filter((slot) => chosen.get(slot) !== slot.accepted);
  return changed.length === 1 && changed[0] === writable && !!writable?.accepted.length;
}

/** Notes that the config is about to show these contents. */
export function accept(loader: Loader, chosen: Chosen, stack: Stack): void {
  // Told of this, a source may keep a copy to start from.
  if (!loader.isReadOnly && !isExcused(stack)) {
    for (const content of [...chosen.values()].flat()) content.accepted?.();
  }
  for (const [slot, contents] of chosen) slot.accepted = contents;
  loader.inspect = inspectorOfWrites(loader, stack);
}

/** A change from outside has no caller to throw to. */
export function reportRefused({ store }: Loader, error: unknown, source: string): void {
  reportError(store, rejected(store, error, (error as { origin?: never }).origin ?? { source }));
}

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
