// The options that `valiconf/node` adds to those of `loadConfig`.
import { ConfigError, type Schema } from "@valiconf/core";
import { checkOptions, type OptionRules } from "@valiconf/core/loader";
import {
  type EnvOptions,
  type LoaderOptions,
  type LoadOptions,
  loaderOptionRules,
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
  /** `true` runs the script configs that are found. `false` runs none, and lets no file of a project read a variable. */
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

export const DEFAULT_SOURCE_OPTIONS: OptionRules<DefaultSourceOptions> = {
  cwd: "any",
  searchUp: "boolean",
  scripts: "boolean",
  env: "object",
  dotenv: "object",
};

/** Refuses an option that is misspelt, cannot be used, or would do nothing. */
export function checkLoadOptions(options: GivenOptions): void {
  const appRules = { ...DEFAULT_SOURCE_OPTIONS, name: "string" } as const;
  checkOptions("loadConfig", options, {
    ...loaderOptionRules(),
    ...appRules,
    resolvers: "any",
    resolverTimeout: "any",
  });
  if (options.name === "") throw new ConfigError("invalid_option", "The name must not be empty");
  checkResolvers(options.resolvers, options.resolverTimeout);
  if (!options.sources && options.name !== undefined) return;

  const idle = Object.entries(options).find(
    ([key, value]) => value !== undefined && key !== "scripts" && Object.hasOwn(appRules, key),
  );
  if (!idle) return;
  const reason = options.sources
    ? 'beside "sources": take it out, or add ...defaultSources(name, options) to them'
    : 'without "name": give one, or take it out';
  throw new ConfigError("invalid_option", `loadConfig: "${idle[0]}" has no effect ${reason}`);
}
