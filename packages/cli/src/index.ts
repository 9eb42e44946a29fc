#!/usr/bin/env node
import { CommanderError } from "commander";
import { report } from "./commands/register.ts";
import { withoutEcho } from "./commands/set.ts";
import { UsageError, WRONG_USE } from "./output/exit.ts";
import { createProgram } from "./program.ts";

// `valiconf print | head` closes the pipe early, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

// An `argv()` source in the user's config must not take this command's flags for its own.
const args = process.argv.splice(2);
const dashes = args.includes("--") ? args.indexOf("--") : args.length;
try {
  await createProgram(args.slice(dashes + 1)).parseAsync(args, { from: "user" });
} catch (error) {
  if (!(error instanceof CommanderError)) throw error;
  if (error.exitCode) process.exitCode = WRONG_USE;
  // commander has printed the text, but no JSON.
  if (error.exitCode && args.slice(0, dashes).includes("--json")) {
    const message = args.includes("set") ? withoutEcho(error.message) : error.message;
    report(new UsageError(message), { json: true });
  }
}

// The user's config may have opened something, such as a database's pool, that would keep this alive.
const streams = [process.stdout, process.stderr];
await Promise.all(streams.map((stream) => new Promise((flushed) => stream.write("", flushed))));
process.exit();
