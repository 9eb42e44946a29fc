import { type ConfigError, ConfigLoadError, type Issue, ValidationError } from "@valiconf/core";
import {
  formatOrigin,
  holdsSecrets,
  isContainer,
  MASK,
  placeOf,
  problemsOf,
  type Secrets,
} from "@valiconf/core/loader";
import type { Node } from "../project/paths.ts";
import type { Project } from "../project/project.ts";
import { type Exposure, excerpt } from "./excerpt.ts";
import { counted, paint, printable, type Stream } from "./terminal.ts";

export function errorText(
  error: ConfigError,
  secrets: Secrets | undefined,
  stream: Stream,
): string {
  const mark = paint("red", "✗", stream);
  if (error instanceof ValidationError) {
    const blocks = error.issues.map((issue) => issueText(issue, secrets, stream));
    return [`${mark} ${counted(blocks.length, "problem")} in the config`, ...blocks].join("\n\n");
  }
  const origin = error instanceof ConfigLoadError ? error.origin : undefined;
  return [
    `${mark} ${printable(error.message)}`,
    ...excerpt(origin, secrets && holdsSecrets(secrets) ? "shape" : "all", secrets?.shape, stream),
  ].join("\n");
}

function issueText(issue: Issue, secrets: Secrets | undefined, stream: Stream): string {
  const { path, message, origin, rule } = issue;
  const lines = [`  ${paint("bold", printable(path) || "(root)", stream)}  ${printable(message)}`];
  if (origin && origin.source !== "set") {
    const verb = rule === "required" && !origin.file ? "set" : origin.file ? "at" : "from";
    lines.push(paint("dim", `    ${verb} ${printable(formatOrigin(origin))}`, stream));
  }
  return [...lines, ...excerpt(origin, exposureOf(issue, secrets), secrets?.shape, stream)].join(
    "\n",
  );
}

/** The line shows no more than the issue does, which the mask has seen. */
function exposureOf({ keys, actual }: Issue, secrets: Secrets | undefined): Exposure {
  if (keys.includes(MASK)) return "shape";
  if (actual === MASK) return "key";
  if (!secrets || !holdsSecrets(secrets)) return "all";
  return isContainer(actual) || actual === undefined ? "shape" : "value";
}

export function errorData(error: ConfigError): object {
  const { code, message } = error;
  if (error instanceof ValidationError) return { code, message, issues: error.issues };
  return { code, message, origin: error instanceof ConfigLoadError ? error.origin : undefined };
}

/** What is wrong in a config that was opened for repair, or nothing if all is well. */
export function problemsIn(config: Node): readonly Issue[] | undefined {
  const problems = problemsOf(placeOf(config).store);
  return problems.length ? problems : undefined;
}

export function printProblemsLeft(config: Node, { secrets }: Project): void {
  const problems = problemsIn(config);
  if (problems)
    console.error(`\n${errorText(new ValidationError(problems), secrets, process.stderr)}`);
}
