import type { Issue, Origin, Rule } from "./issue.ts";

/** What is shown in place of a secret. */
export const MASK = "[secret]";

const MOST_LINES = 100;

export function formatValue(value: unknown): string {
  if (value === MASK) return MASK;
  if (typeof value === "string") {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  }
  if (typeof value === "bigint") return `${value}n`;
  if (Object(value) !== value) return String(value);
  if (value instanceof Date) return value.toJSON() ?? "an invalid date";
  return Array.isArray(value) ? "an array" : "an object";
}

export function formatOrigin({ source, file, line, column, name }: Origin): string {
  const place = file && [shorten(file), line, column].filter(Boolean).join(":");
  return [place, name].filter(Boolean).join(" ") || source;
}

/** A file in the working directory is named from there. */
function shorten(file: string): string {
  const cwd = (globalThis as { process?: { cwd?(): string } }).process?.cwd?.();
  const inside = cwd && file.startsWith(cwd) && /[\\/]/.test(file.charAt(cwd.length));
  return inside ? file.slice(cwd.length + 1) : file;
}

/** Says where to mend an issue. */
export type FormatPlace = (origin: Origin, rule: Rule) => string;

/** Only a source has files and names, so a config without one does not bundle this. */
export const placeInSource: FormatPlace = (origin, rule) => {
  const isUnset = rule === "required" && origin.name && !origin.file;
  return isUnset ? `set ${formatOrigin(origin)}` : formatOrigin(origin);
};

/** One aligned row an issue: the path, what is wrong, and where to mend it. */
export function formatIssues(
  issues: readonly Issue[],
  formatPlace: FormatPlace = ({ source }) => source,
): string {
  const shown = issues.slice(0, MOST_LINES);
  const column = (texts: string[]): string[] => {
    const width = Math.min(60, Math.max(...texts.map((text) => text.length)));
    return texts.map((text) => text.padEnd(width));
  };
  const paths = column(shown.map(({ path }) => path || "(root)"));
  const messages = column(shown.map(({ message }) => message));
  const rows = shown.map(({ origin, rule }, index) => {
    // The call that threw is in the stack trace, so a write needs no origin.
    const where = origin && origin.source !== "set" ? formatPlace(origin, rule) : "";
    return `  ${paths[index]}  ${messages[index]}   ${where}`.trimEnd();
  });
  if (issues.length > MOST_LINES) rows.push("  … the rest are in error.issues");
  return `${issues.length} problem${issues.length > 1 ? "s" : ""} in the config\n${rows.join("\n")}`;
}
