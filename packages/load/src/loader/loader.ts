import {
  admitInitial,
  ConfigError,
  createStore,
  deliver,
  emit,
  formatOrigin,
  type Origin,
  type Shape,
  type Store,
} from "@valiconf/core/internal";
import type { Interpreted } from "../layers/interpret.ts";
import { type MergeRules, mergeRules } from "../layers/merge.ts";
import type { LoaderOptions } from "../options.ts";
import { currentProcess } from "../process.ts";
import type { Content, Loaded, Source, SourceContext } from "../source.ts";

/** One source within one config. */
export interface Slot {
  source: Source;
  context: SourceContext;
  /** What was last read, whether or not the schema accepted it. */
  contents: readonly Content[];
  /** What the config now shows. */
  good: readonly Content[];
  /** What a watch has handed over and is still to be taken in, oldest first. */
  inbox: Loaded[];
}

/** One layer, with the merged input below it and up to it. */
export interface Stacked {
  lower: unknown;
  layer: Interpreted;
  merged: unknown;
}

/** What a config made by `loadConfig` has besides its store. */
export interface Loader {
  store: Store;
  options: LoaderOptions;
  initial: unknown;
  rules: MergeRules;
  slots: Slot[];
  /** Contents as they were last interpreted, so that a change redoes only what lies above it. */
  stacked: WeakMap<Content, Stacked>;
  /** True while contents that were read wait for a source that could not be. */
  hasNews: boolean;
  closing: AbortController;
  stops: (() => unknown)[];
  /** Each warning is given once, however often the sources are read. */
  warned: Set<string>;
  debug: ((message: string) => void) | undefined;
}

export function createLoader(shape: Shape, options: LoaderOptions, sync: boolean): Loader {
  const odd = options.sources?.findIndex((source) => typeof source?.load !== "function") ?? -1;
  if (odd >= 0) {
    throw new ConfigError(
      "invalid_option",
      `sources[${odd}] is not a source: call one, such as file("a.yaml") or env()`,
    );
  }
  if (Number(options.sources?.filter((source) => source.save).length) > 1) {
    throw new ConfigError(
      "invalid_option",
      "Only one of the sources may save, as writes go to one place",
    );
  }
  const store = createStore(shape, options);
  const debugging = /(^|[\s,])(valiconf(:?\*)?|\*)($|[\s,])/.test(debugSetting());
  const loader: Loader = {
    store,
    options,
    initial: admitInitial(store),
    rules: mergeRules(options.merge),
    slots: [],
    hasNews: false,
    stacked: new WeakMap(),
    closing: new AbortController(),
    stops: [],
    warned: new Set(),
    debug: debugging ? (message) => console.error(`valiconf ${message}`) : undefined,
  };
  loader.slots = (options.sources ?? []).map((source) => ({
    source,
    context: createContext(loader, source, sync),
    contents: [],
    good: [],
    inbox: [],
  }));
  store.loader = loader;
  return loader;
}

function debugSetting(): string {
  try {
    return currentProcess().env?.DEBUG ?? "";
  } catch {
    // Deno throws when it has no permission to read the environment.
    return "";
  }
}

function createContext(loader: Loader, { name }: Source, sync: boolean): SourceContext {
  const { store, options } = loader;
  return {
    sync,
    environment: options.environment,
    maxBytes: options.maxBytes ?? 16 * 1024 * 1024,
    maxDepth: options.maxDepth ?? 100,
    signal: loader.closing.signal,
    warn: (message, place) => warn(loader, message, { source: name, ...place }),
    connection(error) {
      emit(store, error ? { type: "disconnected", error } : { type: "reconnected" }, {
        source: name,
      });
      if (error && !options.onEvent) console.warn(`valiconf: lost ${name}: ${error}`);
      deliver(store);
    },
    debug: (message) => loader.debug?.(`${name}: ${message}`),
  };
}

/** Warnings go to `onEvent` if there is one, and else to the console. */
export function warn(loader: Loader, text: string, origin: Origin, paths?: string[]): void {
  const message = `${formatOrigin(origin)}: ${text}`;
  if (loader.warned.has(message)) return;
  if (loader.warned.size > 10_000) loader.warned.clear();
  loader.warned.add(message);
  if (!loader.options.onEvent) console.warn(`valiconf: ${message}`);
  emit(loader.store, { type: "warning", message }, origin, paths);
  deliver(loader.store);
}
