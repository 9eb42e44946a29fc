import { readFileSync } from "node:fs";
import { Command, Option } from "commander";
import { diff } from "./commands/diff.ts";
import { generate, generateTypes } from "./commands/generate.ts";
import { init } from "./commands/init.ts";
import { print } from "./commands/read.ts";
import { commandAdder, examplesText, withOutputFlags } from "./commands/register.ts";
import { run } from "./commands/run.ts";
import { scan } from "./commands/scan.ts";
import { addCheck, addMigrate, addSettingsCommands } from "./commands/settings-commands.ts";
import { findProject } from "./find-project.ts";
import { UsageError } from "./output/exit.ts";
import type { Flags } from "./project/project.ts";

const add = commandAdder(findProject);

export function createProgram(afterDashes: string[]): Command {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  const program = new Command("valiconf")
    .description("Check, read and edit a config, and generate files from its schema.")
    .version(version)
    .option(
      "-c, --config <file>",
      "the module that exports { schema, ...options } (default: valiconf.config.ts)",
    )
    .exitOverride();
  const examples = ["check --all-envs", "set server.port 8080", "generate env --out .env.example"];
  withOutputFlags(program)
    .addHelpText("after", examplesText(program, examples))
    .addHelpText(
      "after",
      "\nExit codes: 0 fine, 1 invalid config, stale file or leak, 2 wrong use.",
    );

  addCommandsOfOneEnvironment(program);
  add(program, {
    usage: "run <command...>",
    description: "start a program with the settings as its variables",
    examples: ["run --env production -- prisma migrate deploy"],
    checkUse({ args }) {
      // Without the dashes, the program's --json or --env would be taken for ours.
      if (args.length !== afterDashes.length) throw new UsageError("Write -- before the command");
    },
    action: run,
  }).usage("[options] -- <command...>");
  for (const command of program.commands) {
    command.option("-e, --env <name>", "the environment (default: NODE_ENV, or development)");
  }
  add(program, {
    usage: "diff <env1> <env2>",
    description: "show what differs between two environments",
    examples: ["diff staging production"],
    action: diff,
  });
  addMigrate(program, add);
  addGenerators(program.command("generate"));
  return program;
}

function addCommandsOfOneEnvironment(program: Command): void {
  addCheck(program, add, ["check --env production", "check --all-envs --json"]).addOption(
    new Option("--all-envs", "check each environment that has a file").conflicts("env"),
  );
  add(program, {
    usage: "print",
    description: "print the resolved config",
    examples: ["print --env production"],
    action: print,
  });
  addSettingsCommands(program, add, { saves: true, keepsHistory: true });
  add(program, {
    usage: "init",
    description: "ask for each missing value, and save them",
    examples: ["init"],
    action: init,
  });
  add(program, {
    usage: "scan <dir...>",
    description: "fail if a secret's value is in these folders or files",
    examples: ["scan dist --env production"],
    action: scan,
  });
}

function addGenerators(generator: Command): void {
  generator
    .description("write a JSON Schema, a .env.example, a reference or types")
    .addHelpText("after", examplesText(generator, ["docs --out CONFIG.md --check"]));
  for (const [kind, description, file] of [
    ["json-schema", "a JSON Schema, for completion in config files", "config.schema.json"],
    ["env", "a .env.example", ".env.example"],
    ["docs", "a Markdown reference", "CONFIG.md"],
  ] as const) {
    const examples = [`${kind} --out ${file}`];
    add(generator, { usage: kind, description, examples, action: (it) => generate(it, kind) });
  }

  const libraries = ["zod", "valibot", "arktype"];
  const examples = ["types --out config.d.ts --watch", "types --schema zod --out schema.ts"];
  generator
    .command("types [dir]")
    .description("types, or a starter schema, from the files in a folder (default: config)")
    .addOption(new Option("--schema <library>", "write a schema instead").choices(libraries))
    .addOption(new Option("--watch", "write again whenever a file changes").conflicts("check"))
    .addHelpText("after", examplesText(generator, examples))
    .action(async function (this: Command, folder = "config") {
      process.exitCode = await generateTypes(folder, this.optsWithGlobals<Flags>());
    });

  for (const command of generator.commands) {
    command
      .option("-o, --out <file>", "write to this file, unless it is up to date")
      .option("--check", "write nothing, and fail if the --out file is stale");
  }
}
