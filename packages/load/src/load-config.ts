import type { Adapter, ConfigNode, InputOf, OutputOf, Schema } from "@valiconf/core";
import {
  type AsyncUsable,
  allowLayersAbove,
  makeUsable,
  notify,
  type PathPattern,
  rootNode,
  runAsync,
  runNow,
  setHooks,
} from "@valiconf/core/loader";
import { close, release } from "./close.ts";
import { apply } from "./loader/apply.ts";
import { startFromLastGood } from "./loader/last-good.ts";
import { createLoader, type Loader } from "./loader/loader.ts";
import { mustLoadAsync, readAsync, readNow } from "./loader/read.ts";
import { retryHeldBack, showResult } from "./loader/refresh.ts";
import { startWatching } from "./loader/watch.ts";
import type { LoaderOptions, LoadOptions, WithPaths } from "./options.ts";
import type { AnyRenamed } from "./renaming/rename-types.ts";
import { saverOf } from "./saving/saver.ts";

/** A root node that `await using` closes. */
export type LoadedConfig<S> = ConfigNode<OutputOf<S>, InputOf<S>> & AsyncUsable;

export type LoadConfig = <
  S extends Schema,
  const Secret extends PathPattern = PathPattern,
  Merged extends string = string,
  const Renamed extends AnyRenamed = AnyRenamed,
  Obsolete extends string = never,
>(
  schema: S,
  options?: WithPaths<LoadOptions<S>, S, Secret, Merged, Renamed, Obsolete>,
) => Promise<LoadedConfig<S>>;

export type LoadConfigSync = <
  S extends Schema,
  const Secret extends PathPattern = PathPattern,
  Merged extends string = string,
  const Renamed extends AnyRenamed = AnyRenamed,
  Obsolete extends string = never,
>(
  schema: S,
  options?: WithPaths<LoadOptions<S>, S, Secret, Merged, Renamed, Obsolete>,
) => LoadedConfig<S>;

export function loadWith(builtIn: Adapter): LoadConfig {
  return (async (schema: Schema, options: LoaderOptions = {}) =>
    load(createLoader(schema, options, builtIn, false))) as LoadConfig;
}

export async function load(loader: Loader): Promise<object> {
  try {
    await readAsync(loader, loader.slots);
    await runAsync(apply(loader)).catch((error: unknown) => startFromLastGood(loader, error));
    return finish(loader);
  } catch (error) {
    throw abandon(loader, error);
  }
}

export function loadSyncWith(builtIn: Adapter): LoadConfigSync {
  return ((schema: Schema, options: LoaderOptions = {}) => {
    const loader = createLoader(schema, options, builtIn, true);
    try {
      readNow(loader);
      runNow(apply(loader), () => {
        throw mustLoadAsync("Validation");
      });
      return finish(loader);
    } catch (error) {
      throw abandon(loader, error);
    }
  }) as LoadConfigSync;
}

function finish(loader: Loader): object {
  loader.saver = saverOf(loader);
  loader.afterWrite = () => retryHeldBack(loader);
  setHooks(loader.store, loader);
  allowLayersAbove(loader.store);
  showResult(loader);
  if (loader.options.watch) startWatching(loader);
  const config = rootNode(loader.store);
  return makeUsable(config, "asyncDispose", () => close(config));
}

/** A config that failed to load cannot be closed by its caller, so nothing may stay open. */
function abandon(loader: Loader, error: unknown): unknown {
  release(loader);
  notify(loader.store);
  return error;
}
