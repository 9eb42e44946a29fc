import { readFileSync } from "node:fs";
import { Command, Option } from "commander";
import { check } from "./commands/check.ts";
import { diff } from "./commands/diff.ts";
import { set, unset } from "./commands/edit.ts";
import { generate, generateTypes } from "./commands/generate.ts";
import { history, undo } from "./commands/history.ts";
import { init } from "./commands/init.ts";
import { migrate } from "./commands/migrate.ts";
import { explain, get, print } from "./commands/read.ts";
import { scan } from "./commands/scan.ts";
import type { ExitCode } from "./exit.ts";
import { type Flags, openProject, type Project } from "./project.ts";

type Action = (project: Project, ...args: string[]) => Promise<ExitCode>;

const examples = (...lines: string[]): string =>
  ["", "Examples:", ...lines.map((line) => `  $ valiconf ${line}`)].join("\n");

/** `run` gets the exit code, and the project for the wording of an error. */
export function createProgram(run: { code: ExitCode; project?: Project }): Command {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  const program = new Command("valiconf")
    .description("Check, read and edit a config, and generate files from its schema.")
    .version(version)
    .option(
      "-c, --config <file>",
      "the module that exports { schema, ...options } (default: valiconf.config.ts)",
    )
    .option("--json", "print JSON")
    .option("--reveal", "show secrets")
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError("Run with --help to see the usage.")
    .exitOverride()
    .addHelpText(
      "after",
      examples(
        "check --all-envs",
        "explain server.port",
        "set server.port 8080",
        "generate env --out .env.example",
      ),
    )
    .addHelpText(
      "after",
      "\nExit codes: 0 fine, 1 invalid config, stale file or leak, 2 wrong use.",
    );

  const add = (
    parent: Command,
    usage: string,
    description: string,
    action: Action,
    ...uses: string[]
  ): Command =>
    parent
      .command(usage)
      .description(description)
      .addHelpText("after", examples(...uses))
      .action(async function (this: Command) {
        run.project = await openProject(this.optsWithGlobals<Flags>());
        run.code = await action(run.project, ...this.args);
      });
  const inEnvironment = (command: Command): Command =>
    command.option("-e, --env <name>", "the environment (default: NODE_ENV, or development)");
  const saving = (command: Command): Command =>
    inEnvironment(command).option("-m, --message <reason>", "why, for the history");
  const toFile = (command: Command): Command =>
    command
      .option("-o, --out <file>", "write to this file, unless it is up to date")
      .option("--check", "write nothing, and fail if the --out file is stale");

  inEnvironment(
    add(
      program,
      "check",
      "list every problem in the config",
      check,
      "check --env production",
      "check --all-envs --json",
    ),
  )
    .addOption(new Option("--all-envs", "check each environment that has a file").conflicts("env"))
    .option("--strict", "fail on any warning too");
  inEnvironment(
    add(program, "print", "print the resolved config", print, "print --env production"),
  );
  inEnvironment(
    add(
      program,
      "get <path>",
      "print one value, fit for a shell script",
      get,
      "get server.port",
      "get db.password --reveal",
    ),
  );
  inEnvironment(
    add(
      program,
      "explain <path>",
      "show which source won, and which it beat",
      explain,
      "explain server.port",
    ),
  );
  add(
    program,
    "diff <env1> <env2>",
    "show what differs between two environments",
    diff,
    "diff staging production",
  );
  saving(
    add(
      program,
      "set <path> <value>",
      "validate a value and save it",
      set,
      "set server.port 8080",
      `set hosts '["a", "b"]'`,
    ),
  );
  saving(add(program, "unset <path>", "drop a saved value", unset, "unset server.port"));
  inEnvironment(add(program, "history [path]", "list the saved changes", history, "history db"));
  saving(add(program, "undo [id]", "take a saved change back", undo, "undo", "undo 12"));
  inEnvironment(add(program, "init", "ask for each missing value, and save them", init, "init"));
  inEnvironment(
    add(
      program,
      "scan <dir...>",
      "fail if a secret's value is in these folders or files",
      scan,
      "scan dist --env production",
    ),
  );
  add(
    program,
    "migrate",
    "replace old names in the files and the store",
    migrate,
    "migrate --write",
  ).option("--write", "make the changes, and do not only show them");

  const generator = program
    .command("generate")
    .description("write a JSON Schema, a .env.example, a reference or types")
    .addHelpText(
      "after",
      examples("generate docs --out CONFIG.md", "generate docs --out CONFIG.md --check"),
    );
  for (const [kind, description, file] of [
    ["json-schema", "a JSON Schema, for completion in config files", "config.schema.json"],
    ["env", "a .env.example", ".env.example"],
    ["docs", "a Markdown reference", "CONFIG.md"],
  ] as const) {
    toFile(
      add(
        generator,
        kind,
        description,
        (project) => generate(project, kind),
        `generate ${kind} --out ${file}`,
      ),
    );
  }
  toFile(generator.command("types [dir]"))
    .description("types, or a starter schema, from the files in a folder (default: config)")
    .addOption(
      new Option("--schema <library>", "write a schema instead").choices([
        "zod",
        "valibot",
        "arktype",
      ]),
    )
    .addOption(new Option("--watch", "write again whenever a file changes").conflicts("check"))
    .addHelpText(
      "after",
      examples(
        "generate types --out config.d.ts --watch",
        "generate types config --schema zod --out schema.ts",
      ),
    )
    .action(async function (this: Command, folder = "config") {
      run.code = await generateTypes(folder, this.optsWithGlobals<Flags>());
    });
  return program;
}
