import type { ReadableNode } from "@valiconf/core";
import { enqueue, reportError } from "@valiconf/core/loader";
import { type Loader, loaderOf } from "../loader/loader.ts";

/**
 * Stops watching and releases every connection and timer, once the writes already asked for are
 * done. The config can still be read.
 *
 * @example
 * process.once("SIGTERM", () => close(config));
 */
export async function close(config: ReadableNode<unknown>): Promise<void> {
  const loader = loaderOf(config);
  if (!loader) return;
  loader.closing.abort();
  if (loader.saver) await enqueue(loader.store, async () => {});
  await release(loader);
}

export async function release({ closing, closed, stops, store }: Loader): Promise<void> {
  closing.abort();
  closed.abort();
  const stopping = stops.splice(0).map(async (stop) => stop());
  await Promise.all(stopping.map((stopped) => stopped.catch((error) => reportError(store, error))));
}
