// The commands that `valiconf` shares with the `config` command of users' own programs.
import type { Command } from "commander";
import { check } from "./check.ts";
import { edit, path } from "./edit.ts";
import { history, undo } from "./history.ts";
import { migrate } from "./migrate.ts";
import { explain, get, list } from "./read.ts";
import type { AddCommand, Definition } from "./register.ts";
import { checkSetUse, set, unset, withoutEcho } from "./set.ts";

export function addCheck(parent: Command, add: AddCommand, examples: string[]): Command {
  const description = "list every problem in the config";
  const command = add(parent, { usage: "check", description, examples, action: check });
  return command.option("--strict", "fail on any warning too");
}

export function addMigrate(parent: Command, add: AddCommand): void {
  add(parent, {
    usage: "migrate",
    description: "replace old names in the files and the store",
    examples: ["migrate --write"],
    action: migrate,
  }).option("--write", "make the changes, and do not only show them");
}

export function addSettingsCommands(
  parent: Command,
  add: AddCommand,
  { saves, keepsHistory }: { saves: boolean; keepsHistory: boolean },
): void {
  function addWriter(definition: Definition): Command {
    const command = add(parent, definition);
    return keepsHistory
      ? command.option("-m, --message <reason>", "why, for the history")
      : command;
  }

  add(parent, {
    usage: "list",
    description: "show every setting, and where it comes from",
    examples: ["list", "list --json"],
    action: list,
  });
  add(parent, {
    usage: "get <path>",
    description: "print one value, fit for a shell script",
    examples: ["get PATH", "get PATH --input"],
    action: get,
  }).option("--input", "print it in the form that set takes");
  add(parent, {
    usage: "explain <path>",
    description: "show which source won, and which it beat",
    examples: ["explain PATH"],
    action: explain,
  });
  if (!saves) return;

  addWriter({
    usage: "set <path> [value] [more...]",
    description: "validate values and save them as one change; a missing last value is asked for",
    examples: [
      "set PATH VALUE",
      "set PATH VALUE PATH VALUE",
      "set 'LIST[]' ITEM",
      "set PATH < secret.txt",
    ],
    checkUse: checkSetUse,
    action: set,
  }).configureOutput({ outputError: (text, write) => write(withoutEcho(text)) });
  addWriter({
    usage: "unset <path...>",
    description: "drop saved values",
    examples: ["unset PATH"],
    action: unset,
  });
  addWriter({
    usage: "edit",
    description: "change the saved settings in $VISUAL or $EDITOR",
    examples: ["edit"],
    action: edit,
  });
  add(parent, {
    usage: "path",
    description: "print where the settings are saved",
    examples: ["path"],
    action: path,
  });
  if (!keepsHistory) return;

  add(parent, {
    usage: "history [path]",
    description: "list the saved changes",
    examples: ["history", "history PATH"],
    action: history,
  });
  addWriter({
    usage: "undo [id]",
    description: "take a saved change back",
    examples: ["undo", "undo 12", "undo --to 9"],
    action: undo,
  }).option("--to <id>", "take back every change after this one");
}
