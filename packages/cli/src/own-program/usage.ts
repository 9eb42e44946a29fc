import { type EnvOptions, env, patternText, type Source } from "@valiconf/load";
import { envOptionsFor } from "@valiconf/node/editing";
import stringWidth from "string-width";
import wrap from "wrap-ansi";
import { type Row, rowsOf } from "../generate/rows.ts";
import { typeText } from "../generate/type-text.ts";
import { json, oneLine, padded } from "../output/terminal.ts";
import { projectOf } from "../project/project.ts";
import { checkSettings, type Settings } from "../project/settings.ts";

/**
 * The text for `--help`: each setting with its flag, type, default and variable. It loads no config.
 *
 * @example
 * if (process.argv.includes("--help")) console.log(usage(settings));
 */
export function usage(settings: Settings): string {
  checkSettings(settings, "usage");
  const sources: readonly Source[] = settings.sources ?? variablesByName(settings);
  const fields = rowsOf(projectOf({ ...settings, sources }, {}));
  const argv = sources.findLast(({ aliases }) => aliases);
  const readsVariables = sources.some(({ variableOptions }) => variableOptions);
  const rows = fields.map((field) => ({
    section: field.keys.length > 1 && field.keys[1] !== "*" ? field.keys[0] : undefined,
    term: oneLine(argv ? flagsOf(field, fields, argv) : patternText(field.keys)),
    text: oneLine(describe(field, readsVariables)),
  }));
  const sections = new Set([undefined, ...rows.map(({ section }) => section)]);
  const blocks = [...sections].flatMap((name) => {
    const own = rows.filter(({ section }) => section === name);
    return own.length ? [`${oneLine(name ?? "Settings")}:\n${table(own)}`] : [];
  });
  return blocks.join("\n\n");
}

/** The `env()` of `defaultSources`, whose other sources would bring jiti into a bundle. */
function variablesByName({ name, env: options }: Settings): Source[] {
  return name === undefined ? [] : [env(envOptionsFor(name, options as EnvOptions | undefined))];
}

const letters = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}*]/gu, "");

function flagsOf({ keys, shape }: Row, fields: Row[], argv: Source): string {
  const path = keys.join(".");
  const isAlike = (other: string): boolean => letters(other) === letters(path);
  // `--db-url` would fit both `dbUrl` and `db.url`.
  const isShared = fields.filter((field) => isAlike(field.keys.join("."))).length > 1;
  const aliases = Object.entries(argv.aliases ?? {})
    .filter(([, target]) => (isShared ? target === path : isAlike(target)))
    .map(([alias]) => (alias.length > 1 ? `--${alias}` : `-${alias}`));
  const flag = String(argv.nameFor?.(keys, isShared || keys.includes("*")));
  const form = shape.kind === "boolean" ? flag.replace("--", "--[no-]") : `${flag} <value>`;
  return [...aliases, form].join(", ");
}

function describe(field: Row, readsVariables: boolean): string {
  const facts = [
    typeText(field.shape),
    field.isRequired && "required",
    field.isDeprecated && "deprecated",
    field.default !== undefined && `default: ${json(field.default)}`,
    readsVariables && field.variable && `env: ${field.variable}`,
  ];
  return `${field.shape.description ?? ""} (${facts.filter(Boolean).join("; ")})`.trim();
}

/** Texts stand in a column. One whose term is too long for that starts on the next line. */
function table(rows: { term: string; text: string }[]): string {
  const width = process.stdout.columns || 80;
  const column = width < 70 ? 6 : 32;
  const newLine = `\n${" ".repeat(column)}`;
  const lines = rows.map(({ term, text }) => {
    const start =
      stringWidth(term) + 4 > column ? `  ${term}${newLine}` : padded(`  ${term}`, column);
    return (
      start + wrap(text, Math.max(width - column, 10), { hard: true }).replaceAll("\n", newLine)
    );
  });
  return lines.join("\n");
}
