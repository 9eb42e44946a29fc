import { loadConfig as loadAnywhere, loadConfigSync as loadAnywhereSync } from "@valiconf/auto";
import { ConfigError, type Schema } from "@valiconf/core";
import {
  type EnvOptions,
  env,
  type LoadedConfig,
  type LoadOptions,
  type Source,
} from "@valiconf/load";
import { absolute } from "./files/home.ts";
import { directory } from "./sources/directory.ts";
import { discover, unscoped } from "./sources/discover.ts";
import { dotenv } from "./sources/dotenv.ts";

export interface AppOptions {
  /** The application's name. With no `sources`, it chooses `defaultSources`. */
  name?: string;
  /** Where the project's files are, by default the working directory. */
  cwd?: string;
  /** Options for the variables, in .env and in the environment. */
  env?: EnvOptions;
}

export interface NodeLoadOptions<S extends Schema> extends LoadOptions<S>, AppOptions {}

/**
 * What `loadConfig(schema, { name })` reads, lowest first: discovered files, the config/ folder,
 * .env and the environment.
 *
 * @example
 * await loadConfig(schema, { sources: [...defaultSources("my-app"), argv()] });
 */
export function defaultSources(name: string, options: Omit<AppOptions, "name"> = {}): Source[] {
  const { cwd } = options;
  const prefix = unscoped(name)
    .replace(/[^a-z\d]+/gi, "_")
    .toUpperCase();
  const variables = { ...options.env, prefix: options.env?.prefix ?? prefix };
  const expand = absolute(".env", cwd && absolute(cwd));
  return [
    discover(name, { cwd, expand }),
    directory(absolute("config", cwd && absolute(cwd)), { optional: true, expand }),
    dotenv(expand, variables),
    env(variables),
  ];
}

function sourcesOf({
  name,
  sources,
  ...options
}: AppOptions & { sources?: readonly Source[] }): readonly Source[] {
  if (name === "") throw new ConfigError("invalid_option", "The name must not be empty");
  return sources ?? (name === undefined ? [] : defaultSources(name, options));
}

/**
 * Makes a complete config from files and the environment, or throws one error that lists every
 * problem with the place to mend it.
 *
 * @example
 * const config = await loadConfig(schema, { name: "my-app", watch: true });
 */
export async function loadConfig<S extends Schema>(
  schema: S,
  options: NoInfer<NodeLoadOptions<S>> = {},
): Promise<LoadedConfig<S>> {
  return loadAnywhere<S>(schema, { ...options, sources: sourcesOf(options) });
}

/**
 * `loadConfig` where no source and no validator must be awaited.
 *
 * @example
 * const config = loadConfigSync(schema, { name: "my-app" });
 */
export function loadConfigSync<S extends Schema>(
  schema: S,
  options: NoInfer<NodeLoadOptions<S>> = {},
): LoadedConfig<S> {
  return loadAnywhereSync<S>(schema, { ...options, sources: sourcesOf(options) });
}
