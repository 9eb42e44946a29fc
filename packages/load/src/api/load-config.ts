import type { Adapter, ConfigNode, InputOf, OutputOf, Schema } from "@valiconf/core";
import {
  type AsyncUsable,
  allowLayersAbove,
  checkOptions,
  makeUsable,
  notify,
  type PathPattern,
  rootNode,
  runAsync,
  runNow,
  setHooks,
} from "@valiconf/core/loader";
import type { AnyRenamed } from "../layers/renames.ts";
import { apply, startFromLastGood } from "../loader/apply.ts";
import { createLoader, type Loader } from "../loader/loader.ts";
import {
  type LoadOptions,
  loaderOptionRules,
  type PortableOptions,
  type WithPaths,
} from "../loader/options.ts";
import { mustLoadAsync, readAsync, readNow } from "../loader/read.ts";
import { retryHeldBack, showResult, startWatching } from "../loader/refresh.ts";
import { saverOf } from "../saving/saver.ts";
import { close, release } from "./close.ts";

/** A root node that `await using` closes. */
export type LoadedConfig<S> = ConfigNode<OutputOf<S>, InputOf<S>> & AsyncUsable;

/** `loadConfig`, in an entry that takes `More` options than the loader's own. */
export type LoadConfig<More = unknown, IsSync = false> = <
  S extends Schema,
  const Secret extends PathPattern = PathPattern,
  Merged extends string = string,
  const Renamed extends AnyRenamed = AnyRenamed,
  Obsolete extends string = never,
>(
  schema: S,
  options?: WithPaths<LoadOptions<S> & More, S, Secret, Merged, Renamed, Obsolete>,
) => IsSync extends true ? LoadedConfig<S> : Promise<LoadedConfig<S>>;

export type LoadConfigSync<More = unknown> = LoadConfig<More, true>;

export function loadWith(adapter: Adapter): LoadConfig {
  return (async (schema: Schema, options: PortableOptions = {}) =>
    load(loaderFor(schema, options, adapter, false))) as LoadConfig;
}

export function loadSyncWith(adapter: Adapter): LoadConfigSync {
  return ((schema: Schema, options: PortableOptions = {}) =>
    loadSync(loaderFor(schema, options, adapter, true))) as LoadConfigSync;
}

function loaderFor(
  schema: Schema,
  options: PortableOptions,
  adapter: Adapter,
  sync: boolean,
): Loader {
  checkOptions("loadConfig", options, loaderOptionRules());
  return createLoader(schema, options, { adapter }, sync);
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

export function loadSync(loader: Loader): object {
  try {
    readNow(loader);
    runNow(apply(loader), () => {
      throw mustLoadAsync("Validation");
    });
    return finish(loader);
  } catch (error) {
    throw abandon(loader, error);
  }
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
