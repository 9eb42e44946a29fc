import { patternText } from "@valiconf/load";
import { json } from "../output/terminal.ts";
import type { Project } from "../project/project.ts";
import { adviceFor } from "./old-keys.ts";
import { marksOf, type Row, rowsOf } from "./rows.ts";
import { typeText } from "./type-text.ts";

export function reference(project: Project): string {
  const { renames } = project;
  const oldRows = renames
    .map(({ from }) => `| ${code(patternText(from))} | ${prose(adviceFor(from, renames))} |`)
    .sort();
  return [
    "# Configuration",
    "",
    "<!-- Made by `valiconf generate docs`. Change the schema, not this file. -->",
    "",
    "| Key | Type | Default | Variable | Description |",
    "|---|---|---|---|---|",
    ...rowsOf(project).map((field) => `| ${cells(field).join(" | ")} |`),
    ...(oldRows.length ? ["", "## Old keys", "", "| Key | Now |", "|---|---|", ...oldRows] : []),
    "",
  ].join("\n");
}

function cells(row: Row): string[] {
  const { keys, shape, variable, isRequired, default: fallback } = row;
  const notes = [shape.description, ...marksOf(row).map((mark) => `(${mark})`)];
  return [
    code(patternText(keys)),
    code(typeText(shape)),
    isRequired ? "**required**" : fallback === undefined ? "" : code(json(fallback)),
    variable ? code(variable) : "",
    prose(notes.filter(Boolean).join(" ")),
  ];
}

/** A fence longer than any run of backticks inside. A pipe ends a cell even within a code span. */
function code(text: string): string {
  const longest = Math.max(0, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length));
  const [fence, pad] = ["`".repeat(longest + 1), longest ? " " : ""];
  return fence + pad + text.replaceAll("|", "\\|") + pad + fence;
}

function prose(text: string): string {
  return text
    .replace(/[\\`*_[\]|~]/g, "\\$&")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replace(/\r\n?|\n/g, "<br>");
}
