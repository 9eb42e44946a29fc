import { type Issue, ValidationError } from "@valiconf/core";
import { placeInSource } from "@valiconf/core/loader";
import type { Project } from "../project/project.ts";
import { type ExitCode, FINE, INVALID } from "./exit.ts";
import { errorText } from "./problems.ts";
import { printJson } from "./terminal.ts";

/** What `--json` prints. `problems` are those that a config opened for repair still has. */
type Result = { ok?: boolean; problems?: readonly Issue[]; [field: string]: unknown };

/** Prints a command's result, as JSON or else as `lines`, and gives the exit code. */
export function respond(
  { flags, secrets }: Pick<Project, "flags"> & Partial<Project>,
  result: Result,
  lines: string[],
): ExitCode {
  if (flags.json) printJson(result);
  else for (const line of lines) console.log(line);
  if (result.problems && !flags.json) {
    const error = new ValidationError(result.problems, undefined, placeInSource);
    console.error(`\n${errorText(error, secrets, process.stderr)}`);
  }
  return result.ok === false ? INVALID : FINE;
}
