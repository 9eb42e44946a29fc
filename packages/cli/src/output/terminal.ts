import { styleText } from "node:util";
import { MASK } from "@valiconf/core/loader";
import { jsonText } from "@valiconf/load";
import stringWidth from "string-width";

export type Stream = NodeJS.WriteStream;

type Style = "red" | "green" | "yellow" | "bold" | "dim";

/** Node has had the third argument since 20.18, but its types for 20 lack it. */
const styled = styleText as (style: Style, text: string, options: { stream: Stream }) => string;

export function paint(style: Style, text: string, stream: Stream = process.stdout): string {
  return styled(style, text, { stream });
}

export const success = (text: string): string => `${paint("green", "✓")} ${text}`;
export const failure = (text: string, stream?: Stream): string =>
  `${paint("red", "✗", stream)} ${text}`;

/** Text from a file or a schema must not be able to move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");
}

/** For a user's own words, which must not pass for another line or reorder this one. */
export function oneLine(text: string): string {
  return printable(text.replace(/[\t\n\r\u2028\u2029\p{Bidi_Control}]+/gu, " "));
}

/** What JSON has no form for is given the nearest that it has. */
function replacer(_: string, value: unknown): unknown {
  if (value instanceof Map) return Object.fromEntries(value);
  if (value instanceof Set) return [...value];
  const isOdd =
    typeof value === "bigint" ||
    value instanceof RegExp ||
    (typeof value === "number" && !Number.isFinite(value));
  return isOdd ? String(value) : value;
}

export function json(value: unknown, indent?: number): string {
  return JSON.stringify(value, replacer, indent) ?? "null";
}

/** Text as it is, and anything else as JSON: what a variable or a shell script takes. */
export function bare(value: unknown): string {
  const text = json(value);
  return text.startsWith('"') ? JSON.parse(text) : text;
}

export function printJson(value: unknown): void {
  console.log(json(value, 2));
}

/** A value on one line. */
export function shown(value: unknown): string {
  if (value === undefined) return "(not set)";
  return value === MASK ? value : printable(jsonText(JSON.parse(json(value))));
}

export function printWarning(message: string): void {
  console.error(`${paint("yellow", "warning:", process.stderr)} ${printable(message)}`);
}

/** `text` and then spaces, to fill that many columns of a terminal. */
export function padded(text: string, columns: number): string {
  return text + " ".repeat(Math.max(0, columns - stringWidth(text)));
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
