import { type ConfigError, ConfigLoadError, type Issue, ValidationError } from "@valiconf/core";
import { formatOrigin, MASK } from "@valiconf/core/loader";
import { type Exposure, excerpt } from "./excerpt.ts";
import { counted, paint, printable, type Stream } from "./terminal.ts";

export function errorText(error: ConfigError, hasSecrets: boolean, stream: Stream): string {
  const mark = paint("red", "✗", stream);
  if (error instanceof ValidationError) {
    const blocks = error.issues.map((issue) => issueText(issue, hasSecrets, stream));
    return [`${mark} ${counted(blocks.length, "problem")} in the config`, ...blocks].join("\n\n");
  }
  const origin = error instanceof ConfigLoadError ? error.origin : undefined;
  return [
    `${mark} ${printable(error.message)}`,
    ...excerpt(origin, hasSecrets ? "shape" : "all", stream),
  ].join("\n");
}

function issueText(
  { path, message, origin, rule, actual }: Issue,
  hasSecrets: boolean,
  stream: Stream,
): string {
  const lines = [`  ${paint("bold", printable(path) || "(root)", stream)}  ${printable(message)}`];
  if (origin && origin.source !== "set") {
    const verb = rule === "required" && !origin.file ? "set" : origin.file ? "at" : "from";
    lines.push(paint("dim", `    ${verb} ${printable(formatOrigin(origin))}`, stream));
  }
  const exposure: Exposure = !hasSecrets ? "all" : actual === MASK ? "key" : "value";
  return [...lines, ...excerpt(origin, exposure, stream)].join("\n");
}

export function errorData(error: ConfigError): object {
  const { code, message } = error;
  if (error instanceof ValidationError) return { code, message, issues: error.issues };
  return { code, message, origin: error instanceof ConfigLoadError ? error.origin : undefined };
}
