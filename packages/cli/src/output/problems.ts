import { type ConfigError, ConfigLoadError, type Issue, ValidationError } from "@valiconf/core";
import { formatOrigin, isContainer, MASK, type Secrets } from "@valiconf/core/loader";
import { type Exposure, excerpt } from "./excerpt.ts";
import { counted, failure, paint, printable, type Stream } from "./terminal.ts";

export function errorText(
  error: ConfigError,
  secrets: Secrets | undefined,
  stream: Stream,
): string {
  if (error instanceof ValidationError) {
    const heading = failure(`${counted(error.issues.length, "problem")} in the config`, stream);
    return [heading, ...error.issues.map((issue) => issueText(issue, secrets, stream))].join(
      "\n\n",
    );
  }
  const origin = error instanceof ConfigLoadError ? error.origin : undefined;
  const quoted = excerpt(origin, "shape", secrets, stream);
  // The origin is that of the first problem, and each of the others has a line.
  const [first, ...others] = failure(printable(error.message), stream).split("\n");
  return [first, ...quoted, ...others].join("\n");
}

function issueText(issue: Issue, secrets: Secrets | undefined, stream: Stream): string {
  const { path, message, origin, rule } = issue;
  const lines = [`  ${paint("bold", printable(path) || "(root)", stream)}  ${printable(message)}`];
  if (origin && origin.source !== "set") {
    const verb = rule === "required" && !origin.file ? "set" : origin.file ? "at" : "from";
    lines.push(paint("dim", `    ${verb} ${printable(formatOrigin(origin))}`, stream));
  }
  lines.push(...excerpt(origin, exposureOf(issue), secrets, stream));
  return lines.join("\n");
}

/** The line shows no more than the issue does, which the mask has seen. */
function exposureOf({ keys, actual }: Issue): Exposure {
  if (keys.includes(MASK)) return "shape";
  if (typeof actual === "string" && actual.includes(MASK)) return "key";
  return isContainer(actual) || actual === undefined ? "shape" : "value";
}

export function errorData(error: ConfigError): object {
  const { code, message } = error;
  if (error instanceof ValidationError) return { code, message, issues: error.issues };
  return { code, message, origin: error instanceof ConfigLoadError ? error.origin : undefined };
}
