import { ConfigError } from "@valiconf/core";
import { KEPT, type Source, type StoreSource } from "@valiconf/load";
import { Command, type CommanderError } from "commander";
import { commandAdder, withOutputFlags } from "../commands/register.ts";
import { withoutEcho } from "../commands/set.ts";
import { addCheck, addMigrate, addSettingsCommands } from "../commands/settings-commands.ts";
import { WRONG_USE } from "../output/exit.ts";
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
  const command = withOutputFlags(new Command("config")).description(
    "show and change the settings",
  );
  const add = commandAdder(async ({ json, reveal }, ownFlags) => {
    // The program's other options, such as an --env, have meanings of their own.
    const flags = { ...ownFlags, json: json === true, reveal: reveal === true };
    const all = settings.sources ?? (await findSources(settings));
    // The arguments are this command's own.
    const sources = all.filter(({ aliases }) => !aliases);
    return { ...projectOf({ ...settings, sources }, flags), isUsersOwn: true };
  });
  const store: StoreSource | undefined = settings.sources?.find((source) => source.save);
  addSettingsCommands(command, add, { saves: !!store, keepsHistory: !!store?.[KEPT]?.history });
  addCheck(command, add, ["check --strict"]);
  addMigrate(command, add);
  for (const each of [command, ...command.commands])
    each.exitOverride((error) => exitAs(each.parent, error));
  return command;
}

/** Ends as `parent` would, which may have an `exitOverride` by now. commander has printed the message. */
function exitAs(parent: Command | null, { exitCode, code, message }: CommanderError): never {
  const silent = parent ? new Command().copyInheritedSettings(parent) : new Command();
  const skip = (): void => {};
  // An older commander's output settings lack some that ours needs.
  const defaults = new Command().configureOutput();
  silent.configureOutput({ ...defaults, writeOut: skip, writeErr: skip, outputError: skip });
  return exitCode
    ? silent.error(withoutEcho(message), { exitCode: WRONG_USE, code })
    : silent.help();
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
