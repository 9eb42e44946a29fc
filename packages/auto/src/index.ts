import { type DefineConfig, defineWith } from "@valiconf/core/adapter";
import { type LoadConfig, type LoadConfigSync, loadSyncWith, loadWith } from "@valiconf/load";
import { autoAdapter } from "./adapter.ts";

export type * from "@valiconf/core";
export {
  AsyncRequiredError,
  at,
  batch,
  batchAsync,
  Config,
  ConfigError,
  ConfigLoadError,
  ConfigNotFoundError,
  explain,
  expose,
  FileSystemError,
  has,
  OverriddenError,
  override,
  redact,
  reset,
  toObject,
  update,
  ValidationError,
  validate,
} from "@valiconf/core";
export type {
  ArgvOptions,
  Content,
  EnvOptions,
  HistoryEntry,
  HttpOptions,
  LoadedConfig,
  LoadOptions,
  LocalStorageOptions,
  Snapshot,
  Source,
  SourceContext,
  Store,
  StoreContext,
  Stored,
  StoreOptions,
  TextValue,
} from "@valiconf/load";
export {
  argv,
  close,
  env,
  history,
  http,
  localStorageStore,
  reload,
  revertTo,
  storeSource,
  undo,
  values,
} from "@valiconf/load";

/**
 * Makes a typed config from any Standard Schema, or from a plain object of them.
 *
 * @example
 * const config = defineConfig(z.object({ port: z.number().max(65535).default(80) }));
 * config.port.subscribe((port) => restart(port));
 * config.port.set(8080);
 */
export const defineConfig: DefineConfig = /* @__PURE__ */ defineWith(autoAdapter);

/**
 * Makes a complete config from layered sources, or throws one error that lists every problem.
 *
 * @example
 * const config = await loadConfig(schema, { sources: [http(url), env({ prefix: "APP" })] });
 */
export const loadConfig: LoadConfig = /* @__PURE__ */ loadWith(autoAdapter);

/**
 * `loadConfig` where no source and no validator must be awaited.
 *
 * @example
 * const config = loadConfigSync(schema, { sources: [env({ prefix: "APP" })] });
 */
export const loadConfigSync: LoadConfigSync = /* @__PURE__ */ loadSyncWith(autoAdapter);
