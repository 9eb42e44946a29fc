import type { ReadableNode } from "@valiconf/core";
import { enqueue, notify, placeOf, runAsync, stage } from "@valiconf/core/loader";
import { type Loader, loaderOf, type Slot } from "../loader/loader.ts";
import { trySave } from "../saving/save.ts";

/** Throws what `batchAsync` would, up to the commit. It saves nothing, and no event tells of it. */
export async function rehearse(config: ReadableNode<unknown>, fn: () => void): Promise<void> {
  const { store } = placeOf(config);
  const loader = loaderOf(config) as Loader;
  const attempt = trySave(loader, loader.writable as Slot, () => stage(store, fn), "rehearsal");
  // Reading the store may have brought in another writer's change.
  await enqueue(store, () => runAsync(attempt)).finally(() => notify(store));
}
