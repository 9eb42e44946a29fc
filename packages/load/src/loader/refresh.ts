import { enqueue, notify, rootNode, runAsync } from "@valiconf/core/loader";
import { apply, reportRefused } from "./apply.ts";
import type { Loader } from "./loader.ts";

/**
 * Takes in a change, if `read` finds one, and tells whether the config now shows every source. If
 * the change is bad, the last good config stays and `onError` is told.
 */
export function refresh(
  loader: Loader,
  read: () => boolean | Promise<boolean>,
  source: string | undefined,
): Promise<boolean> {
  const { store, closing } = loader;
  return enqueue(store, async () => {
    try {
      closing.signal.throwIfAborted();
      const hasNews = await read();
      closing.signal.throwIfAborted();
      if (!hasNews) return !isHeldBack(loader);
      await runAsync(apply(loader));
      showResult(loader);
      return true;
    } catch (error) {
      if (source && !closing.signal.aborted) reportRefused(loader, error, source);
      return false;
    } finally {
      notify(store);
    }
  });
}

function isHeldBack({ slots }: Loader): boolean {
  return slots.some(({ latest, accepted }) => latest !== accepted);
}

/** A write may have overridden the value that held other changes back. If not, that was told before. */
export function retryHeldBack(loader: Loader): void {
  if (isHeldBack(loader)) refresh(loader, () => isHeldBack(loader), undefined);
}

export function showResult({ debug, store }: Loader): void {
  debug?.(`config: ${JSON.stringify(rootNode(store))}`);
}
