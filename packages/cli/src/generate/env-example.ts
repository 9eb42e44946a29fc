import { formatPath } from "@valiconf/core/loader";
import { json } from "../output/terminal.ts";
import type { Project } from "../project/project.ts";
import { type Field, fieldsOf, typeText } from "./fields.ts";

/** Required variables stand empty. The others are commented out, with their defaults. */
export function envExample(project: Project): string {
  const blocks = fieldsOf(project).flatMap((field) => (field.variable ? [block(field)] : []));
  return `${["# Made by `valiconf generate env`. Copy it to .env and fill it in.", ...blocks].join("\n\n")}\n`;
}

function block({
  keys,
  shape,
  variable,
  isRequired,
  isSecret,
  isDeprecated,
  default: fallback,
}: Field): string {
  const facts = [
    typeText(shape),
    isRequired && "required",
    isSecret && "secret",
    isDeprecated && "deprecated",
  ]
    .filter(Boolean)
    .join("; ");
  const notes = [shape.description, `${formatPath(keys)} (${facts})`].filter(Boolean).join("\n");
  // Every kind of line end, as what followed one would be read as a variable.
  const comments = notes.split(/\r\n|[\n\r\u2028\u2029]/).map((line) => `# ${line}`.trimEnd());
  const assignment = `${variable}=${fallback === undefined ? "" : quoted(fallback)}`;
  return [...comments, isRequired ? assignment : `# ${assignment}`].join("\n");
}

/** Text that dotenv reads back as the value. It is left out where no quoting can do that. */
function quoted(value: unknown): string {
  const encoded = json(value);
  const text: string = encoded[0] === '"' ? JSON.parse(encoded) : encoded;
  if (/^[\w./:@,+-]*$/.test(text)) return text;
  if (/[\u2028\u2029]/.test(text)) return "";
  if (!/['\r\n]/.test(text)) return `'${text}'`;
  const literal = text.replaceAll("${", () => "$${");
  if (!/[`\r\n]/.test(text)) return `\`${literal}\``;
  return /["\\]/.test(text) ? "" : `"${literal.replaceAll("\n", "\\n").replaceAll("\r", "\\r")}"`;
}
