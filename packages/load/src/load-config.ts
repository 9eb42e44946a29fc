import {
  type Adapter,
  type ConfigNode,
  commit,
  deliver,
  type InputOf,
  nodeOf,
  type OutputOf,
  runAsync,
  runNow,
  type Schema,
  shapeOf,
  withFallback,
} from "@valiconf/core/internal";
import { release } from "./close.ts";
import { evaluateSources } from "./loader/compose.ts";
import { createLoader, type Loader } from "./loader/loader.ts";
import { mustLoadAsync, readAsync, readNow } from "./loader/read.ts";
import { showResult, startWatching } from "./loader/refresh.ts";
import type { LoaderOptions, LoadOptions } from "./options.ts";

export type ConfigOf<S extends Schema> = ConfigNode<OutputOf<S>, InputOf<S>>;

export type LoadConfig = <S extends Schema>(
  schema: S,
  options?: NoInfer<LoadOptions<S>>,
) => Promise<ConfigOf<S>>;

export type LoadConfigSync = <S extends Schema>(
  schema: S,
  options?: NoInfer<LoadOptions<S>>,
) => ConfigOf<S>;

export function loadWith(builtIn: Adapter): LoadConfig {
  return (async (schema: Schema, options: LoaderOptions = {}) => {
    const loader = createLoader(
      shapeOf(schema, withFallback(options.adapter, builtIn)),
      options,
      false,
    );
    try {
      await readAsync(loader, loader.slots);
      commit(loader.store, await runAsync(evaluateSources(loader, options.partial)));
      return finish(loader);
    } catch (error) {
      throw abandon(loader, error);
    }
  }) as LoadConfig;
}

export function loadSyncWith(builtIn: Adapter): LoadConfigSync {
  return ((schema: Schema, options: LoaderOptions = {}) => {
    const loader = createLoader(
      shapeOf(schema, withFallback(options.adapter, builtIn)),
      options,
      true,
    );
    try {
      readNow(loader);
      const accepted = runNow(evaluateSources(loader), () => {
        throw mustLoadAsync("Validation");
      });
      commit(loader.store, accepted);
      return finish(loader);
    } catch (error) {
      throw abandon(loader, error);
    }
  }) as LoadConfigSync;
}

function finish(loader: Loader): object {
  showResult(loader);
  if (loader.options.watch) startWatching(loader);
  return nodeOf(loader.store.root);
}

/** A config that failed to load cannot be closed by its caller, so nothing may stay open. */
function abandon(loader: Loader, error: unknown): unknown {
  release(loader);
  deliver(loader.store);
  return error;
}
