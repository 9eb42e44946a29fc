import { ConfigError } from "./config-error.ts";

/**
 * A config file that is required does not exist.
 *
 * @example
 * if (error instanceof ConfigNotFoundError) console.error("Create one of", error.searchPaths);
 */
export class ConfigNotFoundError extends ConfigError {
  protected static override readonly id: string = "ConfigNotFoundError";

  declare readonly searchPaths: readonly string[];

  constructor(what: string, searchPaths: readonly string[]) {
    super("not_found", [`Found no ${what}. Tried:`, ...searchPaths].join("\n  "));
    this.searchPaths = searchPaths;
  }
}
