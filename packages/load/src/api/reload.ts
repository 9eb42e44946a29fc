import { ConfigError, type ReadableNode } from "@valiconf/core";
import { loaderOf } from "../loader/loader.ts";
import { readAsync } from "../loader/read.ts";
import { refresh } from "../loader/refresh.ts";

/**
 * Reads every source again, as one change. If the result is bad, the last good config stays,
 * `onError` is told, and this gives `false`.
 *
 * @example
 * process.on("SIGHUP", () => reload(config));
 */
export async function reload(config: ReadableNode<unknown>): Promise<boolean> {
  const loader = loaderOf(config);
  if (loader?.closing.signal.aborted) throw new ConfigError("closed", "The config is closed");
  if (!loader) return true;
  const isGood = await refresh(loader, () => readAsync(loader, loader.slots), "reload");
  // What a watch has handed over is taken in after this turn, and is part of the answer.
  const isPending = loader.slots.some(({ inbox }) => inbox.length);
  return isPending ? (await refresh(loader, () => false, "reload")) && isGood : isGood;
}

/** Reads only the source that saves. What goes wrong is left for its watch or the next write to tell. */
export async function readStoreAgain(config: ReadableNode<unknown>): Promise<void> {
  const loader = loaderOf(config);
  const slot = loader?.writable;
  if (slot) await refresh(loader, () => readAsync(loader, [slot]), undefined);
}
