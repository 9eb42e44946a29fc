// The options that `valiconf/node` adds to those of `loadConfig`.
import { ConfigError, type Schema } from "@valiconf/core";
import { type OptionNames, unknownOptions } from "@valiconf/core/loader";
import {
  type EnvOptions,
  type LoaderOptions,
  type LoadOptions,
  loaderOptionNames,
  type Resolver,
} from "@valiconf/load";
import { checkResolvers } from "./secrets/resolvers.ts";
import type { DotenvOptions } from "./sources/dotenv.ts";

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

export interface NodeOptions extends AppOptions {
  /** `{ vault }` answers `${vault:reference}` in data files and .env. Its answers are secrets. */
  resolvers?: Readonly<Record<string, Resolver>>;
  /** How long to wait for each answer, 10,000 milliseconds by default. */
  resolverTimeout?: number;
}

export interface NodeLoadOptions<S extends Schema> extends LoadOptions<S>, NodeOptions {}

export type GivenOptions = NodeOptions & Pick<LoaderOptions, "sources">;

export type DefaultSourceOptions = Omit<AppOptions, "name">;

export const DEFAULT_SOURCE_OPTIONS: OptionNames<DefaultSourceOptions> = {
  cwd: true,
  searchUp: true,
  scripts: true,
  env: true,
  dotenv: true,
};

/** Throws at an option that cannot be used, and gives a warning for each that is misspelt or idle. */
export function checkOptions(options: GivenOptions): string[] {
  if (options.name === "") throw new ConfigError("invalid_option", "The name must not be empty");
  checkResolvers(options.resolvers, options.resolverTimeout);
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
