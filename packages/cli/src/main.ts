import { ConfigError } from "@valiconf/core";
import { CommanderError } from "commander";
import { type ExitCode, FINE, INVALID, UsageError, WRONG_USE } from "./exit.ts";
import { errorData, errorText } from "./output/problems.ts";
import { paint, printJson } from "./output/terminal.ts";
import { createProgram } from "./program.ts";
import type { Project } from "./project.ts";

export async function main(args: string[]): Promise<ExitCode> {
  // `valiconf print | head` closes the pipe early, which is no failure.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  const run: { code: ExitCode; project?: Project } = { code: FINE };
  const program = createProgram(run);
  try {
    await program.parseAsync(args, { from: "user" });
    return run.code;
  } catch (error) {
    const isJson = args.includes("--json");
    if (error instanceof CommanderError && !error.exitCode) return FINE;
    if (error instanceof CommanderError || error instanceof UsageError) {
      if (isJson) printJson({ ok: false, error: { code: "usage", message: error.message } });
      else if (error instanceof UsageError)
        console.error(`${paint("red", "error:", process.stderr)} ${error.message}`);
      return WRONG_USE;
    }
    if (!(error instanceof ConfigError)) throw error;
    if (isJson) printJson({ ok: false, error: errorData(error) });
    else console.error(errorText(error, run.project?.secrets, process.stderr));
    return INVALID;
  }
}
