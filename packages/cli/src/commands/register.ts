// Ties an action to a commander command: its help, its project, its errors and its exit code.
import { ConfigError, ConfigLoadError } from "@valiconf/core";
import { KEPT } from "@valiconf/load";
import type { Command } from "commander";
import { type ExitCode, INVALID, UsageError, WRONG_USE } from "../output/exit.ts";
import { errorData, errorText } from "../output/problems.ts";
import { paint, printable, printJson } from "../output/terminal.ts";
import type { Flags, Project } from "../project/project.ts";

export interface Definition {
  /** The name and the arguments, as in `get <path>`. */
  usage: string;
  description: string;
  /** What follows the parent's name in each example. */
  examples: string[];
  /** Throws a `UsageError` before the project is opened. */
  checkUse?(command: Command): void;
  action(project: Project, ...args: string[]): Promise<number>;
}

export type AddCommand = (parent: Command, definition: Definition) => Command;

export function commandAdder(
  open: (flags: Flags, ownFlags: Flags) => Promise<Project>,
): AddCommand {
  return (parent, { usage, description, examples, checkUse, action }) =>
    parent
      .command(usage)
      .description(description)
      .addHelpText("after", () => examplesText(parent, examples))
      .action(async function (this: Command) {
        const flags = flagsOf(this);
        let project: Project | undefined;
        try {
          checkUse?.(this);
          project = await open(flags, this.opts());
          process.exitCode = await action(project, ...this.args);
        } catch (error) {
          process.exitCode = report(error, flags, project);
          if (isInStoreText(error, project) && !flags.json) {
            console.error(`To mend it, run: ${fullName(parent)} edit`);
          }
        }
      });
}

/** What is typed after a command beats the default of a parent's option of the same name. */
function flagsOf(command: Command): Flags {
  return { ...(command.parent && flagsOf(command.parent)), ...command.opts() };
}

/** `edit` opens a store that has a text of its own, even if that text cannot be read. */
function isInStoreText(error: unknown, project: Project | undefined): boolean {
  const source = project?.options.sources.find((each) => each[KEPT]?.store.text);
  return error instanceof ConfigLoadError && error.origin.source === source?.name;
}

/** What follows `=` in a word that commander refuses may be a secret, and is not quoted. */
export function withOutputFlags(command: Command): Command {
  return command
    .option("--json", "print JSON")
    .option("--reveal", "show secrets")
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: (text, write) => write(text.replace(/=.*'/s, "=…'")) })
    .showHelpAfterError("Run with --help to see the usage.");
}

export function examplesText(command: Command, examples: string[]): string {
  const lines = examples.map((line) => `  $ ${fullName(command)} ${line}`);
  return ["", "Examples:", ...lines].join("\n");
}

function fullName(command: Command): string {
  return command.parent ? `${fullName(command.parent)} ${command.name()}` : command.name();
}

/** Prints an error that a user can mend, and throws any other. */
export function report(error: unknown, { json }: Flags, project?: Partial<Project>): ExitCode {
  if (error instanceof UsageError) {
    if (json) printJson({ ok: false, error: { code: "usage", message: error.message } });
    else console.error(`${paint("red", "error:", process.stderr)} ${printable(error.message)}`);
    return WRONG_USE;
  }
  if (!(error instanceof ConfigError)) throw error;
  if (json) printJson({ ok: false, error: errorData(error) });
  else console.error(errorText(error, project?.secrets, process.stderr));
  return INVALID;
}
