import { autoAdapter } from "@valiconf/auto/adapter";
import { ConfigError, type Schema } from "@valiconf/core";
import { checkOptions } from "@valiconf/core/loader";
import {
  createLoader,
  env,
  type LoadConfig,
  type LoadConfigSync,
  type Loader,
  load,
  loadSync,
  type Source,
} from "@valiconf/load";
import { fileFollower } from "./files/follower.ts";
import { absolute } from "./files/home.ts";
import { projectFolders } from "./files/project-folders.ts";
import {
  checkLoadOptions,
  DEFAULT_SOURCE_OPTIONS,
  type DefaultSourceOptions,
  type GivenOptions,
  type NodeOptions,
} from "./options.ts";
import { envOptionsFor } from "./sources/app-name.ts";
import { directory } from "./sources/directory.ts";
import { discover } from "./sources/discover.ts";
import { DOTENV_OPTIONS, dotenvSource } from "./sources/dotenv.ts";

/**
 * What `loadConfig(schema, { name })` reads, lowest first: discovered files, the config/ folder,
 * .env and the environment.
 *
 * @example
 * await loadConfig(schema, { sources: [...defaultSources("my-app"), argv()] });
 */
export function defaultSources(name: string, options: DefaultSourceOptions = {}): Source[] {
  checkOptions("defaultSources", options, DEFAULT_SOURCE_OPTIONS);
  return sourcesFor(name, options);
}

function sourcesFor(name: string, options: DefaultSourceOptions): Source[] {
  if (typeof name !== "string") throw new ConfigError("invalid_option", "The name must be text");
  const { cwd, searchUp, scripts } = options;
  const variables = envOptionsFor(name, options.env);
  checkOptions("dotenv", options.dotenv ?? {}, DOTENV_OPTIONS);
  const lowestFirst = projectFolders(absolute(cwd ?? "."), searchUp).toReversed();
  const dotenv = dotenvSource(
    lowestFirst.map((folder) => absolute(".env", folder)),
    { ...variables, ...options.dotenv, scripts },
  );
  return [
    discover(name, { cwd, searchUp, scripts, expand: dotenv }),
    ...lowestFirst.map((folder) =>
      directory(absolute("config", folder), { optional: true, scripts, expand: dotenv }),
    ),
    dotenv,
    env(variables),
  ];
}

/** The loader itself knows nothing of names and folders. */
function loaderFor(schema: Schema, options: GivenOptions, sync: boolean): Loader {
  checkLoadOptions(options);
  const { name } = options;
  const host = { adapter: autoAdapter, fileFollower };
  const sources = options.sources ?? (name === undefined ? [] : sourcesFor(name, options));
  return createLoader(schema, { ...options, sources }, host, sync);
}

/**
 * Makes a complete config from files and the environment, or throws one error that lists every
 * problem with the place to mend it.
 *
 * @example
 * const config = await loadConfig(schema, { name: "my-app", watch: true });
 */
export const loadConfig = (async (schema: Schema, options: GivenOptions = {}) =>
  load(loaderFor(schema, options, false))) as LoadConfig<NodeOptions>;

/**
 * `loadConfig` where no source and no validator must be awaited.
 *
 * @example
 * const config = loadConfigSync(schema, { name: "my-app" });
 */
export const loadConfigSync = ((schema: Schema, options: GivenOptions = {}) =>
  loadSync(loaderFor(schema, options, true))) as LoadConfigSync<NodeOptions>;
