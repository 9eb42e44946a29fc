import { loadConfig as loadAnywhere, loadConfigSync as loadAnywhereSync } from "@valiconf/auto";
import { ConfigError, type Schema } from "@valiconf/core";
import { type PathPattern, unknownOptions } from "@valiconf/core/loader";
import {
  type AnyRenamed,
  env,
  type LoadedConfig,
  type Source,
  type WithPaths,
  withWarnings,
} from "@valiconf/load";
import { fileFollower } from "./files/follower.ts";
import { absolute } from "./files/home.ts";
import { projectFolders } from "./files/project-folders.ts";
import {
  checkOptions,
  DEFAULT_SOURCE_OPTIONS,
  type DefaultSourceOptions,
  type GivenOptions,
  type NodeLoadOptions,
} from "./options.ts";
import { directory } from "./sources/directory.ts";
import { discover, unscoped } from "./sources/discover.ts";
import { DOTENV_OPTIONS, dotenvSource } from "./sources/dotenv.ts";

/**
 * What `loadConfig(schema, { name })` reads, lowest first: discovered files, the config/ folder,
 * .env and the environment.
 *
 * @example
 * await loadConfig(schema, { sources: [...defaultSources("my-app"), argv()] });
 */
export function defaultSources(name: string, options: DefaultSourceOptions = {}): Source[] {
  const warnings = unknownOptions(options, DEFAULT_SOURCE_OPTIONS).map(
    (warning) => `defaultSources: ${warning}`,
  );
  return sourcesFor(name, options).map((source, index) =>
    index === 0 ? withWarnings(warnings, source) : source,
  );
}

function sourcesFor(name: string, options: DefaultSourceOptions): Source[] {
  if (typeof name !== "string") throw new ConfigError("invalid_option", "The name must be text");
  const { cwd, searchUp, scripts } = options;
  const prefix = unscoped(name)
    .replace(/[^a-z\d]+/gi, "_")
    .toUpperCase();
  const variables = { ...options.env, prefix: options.env?.prefix ?? prefix };
  const lowestFirst = projectFolders(absolute(cwd ?? "."), searchUp).toReversed();
  const dotenv = dotenvSource(
    lowestFirst.map((folder) => absolute(".env", folder)),
    { ...variables, ...options.dotenv },
    unknownOptions(options.dotenv ?? {}, DOTENV_OPTIONS),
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

/** The options for the loader, which knows nothing of names and folders. */
function withSources<Options extends GivenOptions>(options: Options): Options {
  const { name } = options;
  const optionWarnings = checkOptions(options);
  const sources = options.sources ?? (name === undefined ? [] : sourcesFor(name, options));
  return { ...options, sources, fileFollower, optionWarnings };
}

/**
 * Makes a complete config from files and the environment, or throws one error that lists every
 * problem with the place to mend it.
 *
 * @example
 * const config = await loadConfig(schema, { name: "my-app", watch: true });
 */
export async function loadConfig<
  S extends Schema,
  const Secret extends PathPattern = PathPattern,
  Merged extends string = string,
  const Renamed extends AnyRenamed = AnyRenamed,
  Obsolete extends string = never,
>(
  schema: S,
  options: WithPaths<NodeLoadOptions<S>, S, Secret, Merged, Renamed, Obsolete> = {} as never,
): Promise<LoadedConfig<S>> {
  return loadAnywhere<S>(schema, withSources(options as NodeLoadOptions<S>));
}

/**
 * `loadConfig` where no source and no validator must be awaited.
 *
 * @example
 * const config = loadConfigSync(schema, { name: "my-app" });
 */
export function loadConfigSync<
  S extends Schema,
  const Secret extends PathPattern = PathPattern,
  Merged extends string = string,
  const Renamed extends AnyRenamed = AnyRenamed,
  Obsolete extends string = never,
>(
  schema: S,
  options: WithPaths<NodeLoadOptions<S>, S, Secret, Merged, Renamed, Obsolete> = {} as never,
): LoadedConfig<S> {
  return loadAnywhereSync<S>(schema, withSources(options as NodeLoadOptions<S>));
}
