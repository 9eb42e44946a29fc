import { type Adapter, ConfigError, type ReadableNode, type Shape } from "@valiconf/core";
import {
  checkOptions,
  createStore,
  DEFAULT_MAX_DEPTH,
  emit,
  hooksOf,
  type Layer,
  type MergeRules,
  notify,
  parsePath,
  placeOf,
  type SourceHooks,
  shapeOf,
  stackOf,
  withFallback,
} from "@valiconf/core/loader";
import { readRenames } from "../layers/read-renames.ts";
import { type Interpreter, type SourceLayer, warn } from "../layers/source-layer.ts";
import { schemaQuestions } from "../matching/schema-questions.ts";
import type { Content, Loaded, Source, SourceContext, Stored } from "../source.ts";
import { permittedVariable } from "../sources/process.ts";
import { KEPT, type Keeping, type StoreSource } from "./keeping.ts";
import type { FileFollower, LoaderOptions } from "./options.ts";

/** One source within one config. */
export interface Slot {
  source: StoreSource;
  context: SourceContext;
  /** Set if `storeSource` made the source. */
  keeper: Keeping<Loader> | undefined;
  /** What was last read, whether or not the schema accepted it. */
  latest: readonly Content[];
  /** What the config now shows. */
  accepted: readonly Content[];
  /** What a watch has handed over and is still to be taken in, oldest first. */
  inbox: Loaded[];
  /** How many reads in a row have failed for a reason that may pass. */
  failedReads: number;
  retry?: unknown;
}

/** What a config made by `loadConfig` has besides its store. */
export interface Loader extends Interpreter, SourceHooks {
  options: LoaderOptions;
  fileFollower: FileFollower | undefined;
  initial: Layer;
  rules: MergeRules;
  slots: Slot[];
  /** The source that saves. */
  writable: Slot | undefined;
  /** Contents as they were last interpreted, so that a change redoes only what lies above it. */
  layers: WeakMap<Content, SourceLayer>;
  /** The written layer as this config last saved it, which knows more than a store may keep. */
  lastSave: { stored: Stored; layer: SourceLayer } | undefined;
  /** True while contents that were read wait for a source that could not be. */
  hasNews: boolean;
  /** For a command that only reads. */
  isReadOnly: boolean;
  /** Stands for the present reading of sources. */
  round: object;
  /** Aborts as `close` is called, and once the writes asked for before that are done. */
  closing: AbortController;
  closed: AbortController;
  stops: (() => unknown)[];
  debug: ((message: string) => void) | undefined;
}

/** What the entry that the program called brings, as against the program's own options. */
export interface Host {
  /** For schemas that the `adapter` option does not know. */
  adapter: Adapter;
  fileFollower?: FileFollower;
}

export function createLoader(
  schema: unknown,
  options: LoaderOptions,
  host: Host,
  sync: boolean,
): Loader {
  const describe = (given: unknown): Shape =>
    shapeOf(given, withFallback(options.adapter, host.adapter));
  const shape = describe(schema);
  const { sources = [] } = options;
  checkSources(sources);
  const store = createStore(shape, options);
  const loader: Loader = {
    store,
    shape,
    options,
    fileFollower: host.fileFollower,
    initial: stackOf(store).below[0] as Layer,
    rules: mergeRules(options.merge),
    renames: readRenames(options, shape, describe),
    slots: [],
    writable: undefined,
    layers: new WeakMap(),
    lastSave: undefined,
    hasNews: false,
    isReadOnly: false,
    round: {},
    closing: new AbortController(),
    closed: new AbortController(),
    stops: [],
    warned: new Set(),
    debug: isDebugging() ? (message) => console.error(`valiconf ${message}`) : undefined,
    saver: undefined,
    inspect: undefined,
    afterWrite() {},
  };
  loader.slots = sources.map((source: StoreSource) => {
    const context = createContext(loader, source, sync);
    const keeper = source[KEPT]?.keeperOf(context);
    return { source, context, keeper, latest: [], accepted: [], inbox: [], failedReads: 0 };
  });
  loader.writable = loader.slots.find(({ source }) => source.save);
  return loader;
}

function checkSources(sources: readonly Source[]): void {
  const refuse = (message: string): never => {
    throw new ConfigError("invalid_option", message);
  };
  if (!Array.isArray(sources)) refuse('sources must be a list, such as [file("a.yaml")]');
  const odd = sources.findIndex((source) => typeof source?.load !== "function");
  if (odd >= 0)
    refuse(`sources[${odd}] is not a source: call one, such as file("a.yaml") or env()`);
  if (sources.filter((source) => source.save).length > 1)
    refuse("Only one of the sources may save, as writes go to one place");
}

function mergeRules(option: LoaderOptions["merge"] = "deep"): MergeRules {
  if (typeof option !== "object") {
    checkOptions("loadConfig", { merge: option }, { merge: ["deep", "shallow"] });
    return option === "shallow" ? [[["*"], "replace"]] : [];
  }
  return Object.entries(option).map(([path, rule]) => {
    checkOptions("merge", { [path]: rule }, { [path]: ["replace", "append"] });
    return [parsePath(path), rule];
  });
}

function isDebugging(): boolean {
  return /(^|[\s,])(valiconf(:?\*)?|\*)($|[\s,])/.test(permittedVariable("DEBUG") ?? "");
}

function createContext(loader: Loader, { name, save }: Source, sync: boolean): SourceContext {
  const { store, options } = loader;
  const context: SourceContext = {
    sync,
    sources: options.sources ?? [],
    environment: options.environment,
    scripts: options.scripts,
    keepAlive: options.keepAlive,
    resolvers: options.resolvers,
    resolverTimeout: options.resolverTimeout,
    get round() {
      return loader.round;
    },
    maxBytes: options.maxBytes ?? 16 * 1024 * 1024,
    maxDepth: options.maxDepth ?? DEFAULT_MAX_DEPTH,
    signal: (save ? loader.closed : loader.closing).signal,
    ...schemaQuestions(loader.shape),
    follow: (path, read) =>
      loader.fileFollower ? loader.fileFollower.follow(context, path, read) : read(),
    warn: (message, place) => warn(loader, message, { source: name, ...place }),
    connection(error) {
      const detail = error
        ? ({ type: "disconnected", error } as const)
        : ({ type: "reconnected" } as const);
      emit(store, detail, { source: name });
      if (error && !options.onEvent) console.warn(`valiconf: lost ${name}: ${error}`);
      notify(store);
    },
    debug: (message) => loader.debug?.(`${name}: ${message}`),
  };
  return context;
}

export function loaderOf(config: ReadableNode<unknown>): Loader | undefined {
  return hooksOf(placeOf(config).store) as Loader | undefined;
}
