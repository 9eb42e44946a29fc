// Adds configCommand to a program of the commander that is named as the argument.
import assert from "node:assert/strict";
import { configCommand } from "valiconf/command";
import { z } from "zod";

const { Command } = await import(process.argv[2]);
const lines = [];
console.log = (line) => lines.push(line);

function run(...args) {
  const program = new Command("mytool").exitOverride().option("--verbose");
  program.addCommand(configCommand({ schema: { width: z.number().default(80) }, sources: [] }));
  return program.parseAsync(args, { from: "user" });
}

await run("config", "get", "width", "--json");
assert.deepEqual(lines, ["80"]);
await assert.rejects(run("config", "get"), { code: "commander.missingArgument", exitCode: 2 });
await assert.rejects(run("config", "get", "--help"), { exitCode: 0 });
await assert.rejects(run("--help"), { exitCode: 0 });
