// Between a value and the text of its field. Text is never rounded or guessed at.
import type { Form } from "./form.ts";
import type { TextKind } from "./kind.ts";

export function textOf(kind: TextKind, value: unknown): string {
  if (value == null) return "";
  if (kind === "json") return JSON.stringify(value, null, 2);
  if (kind === "moment") return new Date(String(value)).toISOString().replace(/(:00)?\.000Z|Z/, "");
  // A text area has only one kind of line break.
  return String(value).replaceAll("\r\n", "\n");
}

export function parse(kind: TextKind, text: string): Pick<Form, "value" | "error"> {
  if (kind === "json") return parseJson(text);
  if (kind === "number") return parseNumber(text.trim());
  if (kind === "bigint") {
    return /^-?\d+$/.test(text.trim()) ? { value: text.trim() } : { error: "Enter a whole number" };
  }
  if (kind !== "moment") return { value: text };
  const moment = new Date(`${text}Z`);
  return Number.isNaN(moment.getTime()) ? { error: BAD_DATE } : { value: moment.toISOString() };
}

export const BAD_DATE = "Enter a whole date";

function parseNumber(text: string): Pick<Form, "value" | "error"> {
  if (!/^-?(\d+|\d*\.\d+)(e[+-]?\d+)?$/i.test(text))
    return { error: "Enter a number, such as 12 or 0.5" };
  return isExact(text) ? { value: Number(text) } : { error: inexact(text) };
}

const inexact = (number: string): string => `${number} cannot be kept exactly`;

function isExact(text: string): boolean {
  const digits = (number: string): string =>
    number.replace(/e.*|[-.]/gi, "").replace(/^0+|0+$/g, "");
  return digits(text) === digits(String(Number(text)));
}

/** In valid JSON, these are all the strings, numbers and colons. */
const TOKENS = /"(?:\\.|[^"\\])*"|-?\d[\d.e+-]*|:/gi;

function parseJson(text: string): Pick<Form, "value" | "error"> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // The browser's message would quote the text, which may be a secret.
    return { error: "This is not valid JSON. Text and names need double quotes" };
  }
  const tokensOf = (json: string): string[] => json.match(TOKENS) ?? [];
  const rounded = tokensOf(text).find((token) => /^[-\d]/.test(token) && !isExact(token));
  if (rounded) return { error: inexact(rounded) };
  const hasLostKey = tokensOf(JSON.stringify(value)).length !== tokensOf(text).length;
  return hasLostKey ? { error: "A name is used twice" } : { value };
}
