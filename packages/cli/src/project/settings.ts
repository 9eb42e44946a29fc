import { ConfigError, type Schema } from "@valiconf/core";
import type { Source } from "@valiconf/load";
import type { defaultSources, NodeLoadOptions } from "@valiconf/node";
import { checkLoadOptions } from "@valiconf/node/editing";

/**
 * A schema with the options of `loadConfig`, as a valiconf.config exports them.
 *
 * @example
 * const settings = { schema, sources: [fileStore({ name: "mytool" })] } satisfies Settings;
 */
export interface Settings {
  readonly schema: Schema;
  readonly sources?: readonly Source[];
  readonly name?: string;
  readonly [option: string]: unknown;
}

export function checkSettings(settings: Settings, caller: string): void {
  if (!settings?.schema) {
    throw new ConfigError("invalid_option", `${caller} takes { schema, ...options }`);
  }
  checkLoadOptions(settings);
}

/** What settings with no `sources` read. */
export function sourcesByName(settings: object, make: typeof defaultSources): Source[] {
  const { name, cwd, searchUp, scripts, env, dotenv } = settings as NodeLoadOptions<Schema>;
  return name === undefined ? [] : make(name, { cwd, searchUp, scripts, env, dotenv });
}
