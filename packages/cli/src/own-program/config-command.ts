import { ConfigError } from "@valiconf/core";
import { KEPT, type Source, type StoreSource } from "@valiconf/load";
import { Command } from "commander";
import { commandAdder, withOutputFlags } from "../commands/register.ts";
import { addSettingsCommands } from "../commands/settings-commands.ts";
import { FINE, WRONG_USE } from "../output/exit.ts";
import { projectOf } from "../project/project.ts";
import { checkSettings, type Settings, sourcesByName } from "../project/settings.ts";

/**
 * A commander command named `config`, with which a program's users read, change and repair its settings.
 *
 * @example
 * program.addCommand(configCommand(settings));
 */
export function configCommand(settings: Settings): Command {
  checkSettings(settings, "configCommand");
  const command = withOutputFlags(new Command("config"))
    .description("show and change the settings")
    .exitOverride(({ exitCode }) => process.exit(exitCode ? WRONG_USE : FINE));

  const add = commandAdder(async ({ json, reveal }, ownFlags) => {
    // The program's other options, such as an --env, have meanings of their own.
    const flags = { ...ownFlags, json, reveal };
    const all = settings.sources ?? (await findSources(settings));
    // The arguments are this command's own.
    const sources = all.filter(({ aliases }) => !aliases);
    return projectOf({ ...settings, sources }, flags);
  });
  const store: StoreSource | undefined = settings.sources?.find((source) => source.save);
  addSettingsCommands(command, add, { saves: !!store, keepsHistory: !!store?.[KEPT]?.history });
  return command;
}

/** Bundlers must not follow this import: discovery can run scripts, and would bring their compiler. */
async function findSources(settings: Settings): Promise<Source[]> {
  if (settings.name === undefined) return [];
  const entry = ["valiconf", "node"].join("/");
  const node = await import(/* webpackIgnore: true */ /* @vite-ignore */ entry).catch((cause) => {
    const message = "In a bundle, give configCommand sources: defaultSources(name), and no name";
    throw new ConfigError("invalid_option", message, cause);
  });
  return sourcesByName(settings, node.defaultSources);
}
