import type { Issue, Origin } from "./issue.ts";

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

/** One aligned row an issue: the path, what is wrong, and where to mend it. */
export function formatIssues(issues: readonly Issue[]): string {
  const shown = issues.slice(0, MOST_LINES);
  const column = (texts: string[]): string[] => {
    const width = Math.min(60, Math.max(...texts.map((text) => text.length)));
    return texts.map((text) => text.padEnd(width));
  };
  const paths = column(shown.map(({ path }) => path || "(root)"));
  const messages = column(shown.map(({ message }) => message));
  const rows = shown.map(({ origin, rule }, index) => {
    // The call that threw is in the stack trace, so a write needs no origin.
    const where = origin && origin.source !== "set" ? formatOrigin(origin) : "";
    const mend = rule === "required" && origin?.name && !origin.file ? "set " : "";
    return `  ${paths[index]}  ${messages[index]}   ${mend}${where}`.trimEnd();
  });
  if (issues.length > MOST_LINES) rows.push("  … the rest are in error.issues");
  return `${issues.length} problem${issues.length > 1 ? "s" : ""} in the config\n${rows.join("\n")}`;
}
