import { cellOf, type ReadableNode, report } from "@valiconf/core/internal";
import type { Loader } from "./loader/loader.ts";

/**
 * Stops watching and releases every connection and timer, once the writes already asked for are
 * done. The config can still be read.
 *
 * @example
 * process.once("SIGTERM", () => close(config));
 */
export async function close(config: ReadableNode<unknown>): Promise<void> {
  const { store } = cellOf(config);
  const loader = store.loader as Loader | undefined;
  if (store.saver) await store.turn;
  if (loader) await release(loader);
}

export async function release({ closing, stops, store }: Loader): Promise<void> {
  closing.abort();
  const stopping = stops.splice(0).map(async (stop) => stop());
  await Promise.all(stopping.map((stopped) => stopped.catch((error) => report(store, error))));
}
