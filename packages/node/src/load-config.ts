import { loadConfig as loadAnywhere, loadConfigSync as loadAnywhereSync } from "@valiconf/auto";
import { ConfigError, type Schema } from "@valiconf/core";
import { type OptionNames, type PathPattern, unknownOptions } from "@valiconf/core/loader";
import {
  type AnyRenamed,
  type EnvOptions,
  env,
  type LoadedConfig,
  type LoaderOptions,
  type LoadOptions,
  loaderOptionNames,
  type Resolver,
  type Source,
  type WithPaths,
  withWarnings,
} from "@valiconf/load";
import { fileFollower } from "./files/follower.ts";
import { absolute } from "./files/home.ts";
import { projectFolders } from "./files/project-folders.ts";
import { checkResolvers } from "./secrets/resolvers.ts";
import { directory } from "./sources/directory.ts";
import { discover, unscoped } from "./sources/discover.ts";
import { DOTENV_OPTIONS, type DotenvOptions, dotenvSource } from "./sources/dotenv.ts";

interface AppOptions {
  /** The application's name. With no `sources`, it chooses `defaultSources`. */
  name?: string;
  /** Where the project's files are, by default the working directory. */
  cwd?: string;
  /** Also read the files of parent folders, as far as the repository's root. The nearest wins. */
  searchUp?: boolean;
  /** `false` never runs a script config, whichever source finds or names it. */
  scripts?: boolean;
  /** Options for the variables, in .env and in the environment. */
  env?: EnvOptions;
  /** Options for .env alone, such as `cascade`. */
  dotenv?: DotenvOptions;
}

interface ResolverOptions {
  /** `{ vault }` answers `${vault:reference}` in data files and .env. Its answers are secrets. */
  resolvers?: Readonly<Record<string, Resolver>>;
  /** How long to wait for each answer, 10,000 milliseconds by default. */
  resolverTimeout?: number;
}

export interface NodeLoadOptions<S extends Schema>
  extends LoadOptions<S>,
    AppOptions,
    ResolverOptions {}

type DefaultSourceOptions = Omit<AppOptions, "name">;

const DEFAULT_SOURCE_OPTIONS: OptionNames<DefaultSourceOptions> = {
  cwd: true,
  searchUp: true,
  scripts: true,
  env: true,
  dotenv: true,
};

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
function withSources<Options extends AppOptions & ResolverOptions & Pick<LoaderOptions, "sources">>(
  options: Options,
): Options {
  const { name } = options;
  if (name === "") throw new ConfigError("invalid_option", "The name must not be empty");
  checkResolvers(options.resolvers, options.resolverTimeout);
  const sources = options.sources ?? (name === undefined ? [] : sourcesFor(name, options));
  return { ...options, sources, fileFollower, optionWarnings: optionWarnings(options) };
}

function optionWarnings(options: AppOptions & Omit<LoaderOptions, "fileFollower">): string[] {
  const appNames = { ...DEFAULT_SOURCE_OPTIONS, name: true } as const;
  const unknown = unknownOptions(options, {
    ...loaderOptionNames(),
    ...appNames,
    resolvers: true,
    resolverTimeout: true,
  });
  if (!options.sources && options.name !== undefined) return unknown;
  const reason = options.sources
    ? 'beside "sources": add ...defaultSources(name, options) to them'
    : 'without "name"';
  const idle = Object.entries(options).filter(
    ([key, value]) => value !== undefined && key !== "scripts" && Object.hasOwn(appNames, key),
  );
  return [...unknown, ...idle.map(([key]) => `the option "${key}" has no effect ${reason}`)];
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
