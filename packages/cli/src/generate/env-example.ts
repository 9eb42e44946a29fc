import { formatPath } from "@valiconf/core/loader";
import { bare } from "../output/terminal.ts";
import type { Project } from "../project/project.ts";
import { marksOf, type Row, rowsOf } from "./rows.ts";
import { typeText } from "./type-text.ts";

/** Required variables stand empty. The others are commented out, with their defaults. */
export function envExample(project: Project): string {
  const blocks = rowsOf(project).flatMap((field) => (field.variable ? [block(field)] : []));
  return `${["# Made by `valiconf generate env`. Copy it to .env and fill it in.", ...blocks].join("\n\n")}\n`;
}

function block(field: Row): string {
  const { keys, shape, variable, isRequired, default: fallback } = field;
  const facts = [typeText(shape), ...(isRequired ? ["required"] : []), ...marksOf(field)].join(
    "; ",
  );
  const notes = [shape.description, `${formatPath(keys)} (${facts})`].filter(Boolean).join("\n");
  // Every kind of line end, as what followed one would be read as a variable.
  const comments = notes.split(/\r\n|[\n\r\u2028\u2029]/).map((line) => `# ${line}`.trimEnd());
  const assignment = `${variable}=${fallback === undefined ? "" : dotenvText(fallback)}`;
  return [...comments, isRequired ? assignment : `# ${assignment}`].join("\n");
}

/** Text that dotenv reads back as the value. It is left out where no quoting can do that. */
export function dotenvText(value: unknown): string {
  const text = bare(value);
  if (/^[\w./:@,+-]*$/.test(text)) return text;
  if (/[\u2028\u2029]/.test(text)) return "";
  if (!/['\r\n]/.test(text)) return `'${text}'`;
  const literal = text.replaceAll("${", () => "$${");
  if (!/[`\r\n]/.test(text)) return `\`${literal}\``;
  return /["\\]/.test(text) ? "" : `"${literal.replaceAll("\n", "\\n").replaceAll("\r", "\\r")}"`;
}
