import type { Document, SourceContext } from "@valiconf/load";
import { dotenv } from "@valiconf/node/libraries";
import { lineEnd } from "./outline.ts";
import { mayBelongToValue } from "./two-readings.ts";

export interface Assignment {
  name: string;
  value: string;
  /** Single quotes turn expansion off. */
  literal: boolean;
  /** The value with its quotes, if it has any. */
  quoted?: string;
  /** Why the value may not be what was meant. */
  doubt?: string;
  /** Where the statement starts, and where its value starts and ends. A comment may follow that. */
  start: number;
  offset: number;
  end: number;
}

/** A drive, `.\`, `..\`, `%NAME%\` or `\\server`, with a later `\n` or `\r`: the only escapes here. */
const ESCAPED_PATH = /^"(?=(?:[A-Za-z]:|\.\.?|%\w+%)\\|\\\\\w)[^"]*\\[nr]/;
const HEAD = /(?:export[ \t]+)?([\w.-]+)(?:[ \t]*=|:[ \t])[ \t]*/y;

/**
 * Values are what the dotenv package reads. It tells no lines and passes over what it cannot read,
 * so the file is cut into statements here and each is handed to it alone.
 */
export function parseDotenv(document: Document, warn?: SourceContext["warn"]): Assignment[] {
  const { text, position } = document;
  const assignments: Assignment[] = [];
  const offsets = new Map<string, number>();
  for (let at = 0; at < text.length; at++) {
    if (/\s/.test(text[at] as string)) continue;
    if (text[at] === "#") {
      at = lineEnd(text, at);
      continue;
    }
    HEAD.lastIndex = at;
    const [head, name] = HEAD.exec(text) ?? [];
    if (!head || !name) return document.fail("expected NAME=value", position(at));
    const start = at;
    const offset = at + head.length;
    const quote = /["'`]/.test(text[offset] ?? "") ? (text[offset] as string) : undefined;
    const closing = quote && closingQuote(text, offset, quote);
    if (closing === -1)
      document.fail(`the quote that opens ${name} is never closed`, position(offset));
    // Anything after the closing quote makes dotenv read the first line as it stands.
    const isQuoted = !!closing && /^\s*(#|$)/.test(text.slice(closing + 1, lineEnd(text, closing)));
    at = lineEnd(text, isQuoted ? closing : offset);
    const raw = text.slice(offset, at);
    const written = text.slice(offset - (head.length - head.trimEnd().length), at);
    const quoted = isQuoted ? text.slice(offset, closing + 1) : undefined;
    const doubt = quoted ? doubtOfQuoted(quoted) : doubtOfUnquoted(name, written, quote);
    const earlier = offsets.get(name);
    if (earlier) {
      const lines = `line ${position(earlier).line} and line ${position(offset).line}`;
      // The last line of a base64 secret reads as a name and `=`.
      const what = /^=*"?$/.test(raw) && /[a-z]/.test(name) ? "a name" : name;
      warn?.(`${what} is set twice, on ${lines}: the later one wins`, position(offset));
    }
    const value =
      readValue(raw) ?? document.fail(`the value of ${name} is too long`, position(offset));
    offsets.set(name, offset);
    const end = offset + (quoted ?? (raw.split("#", 1)[0] as string).trimEnd()).length;
    const literal = isQuoted && quote === "'";
    assignments.push({ name, value, literal, quoted, doubt, start, offset, end });
  }
  return assignments;
}

function doubtOfQuoted(quoted: string): string | undefined {
  if (!ESCAPED_PATH.test(quoted)) return undefined;
  return "a backslash in this Windows path is read as an escape, such as a line break: put the path in single quotes";
}

/** `written` is all that follows the `=`. It may start with a `quote` that does not enclose it. */
function doubtOfUnquoted(name: string, written: string, quote?: string): string | undefined {
  if (quote && !written.trimStart().slice(1).replaceAll(`\\${quote}`, "").includes(quote)) {
    return `the quote that opens ${name} is never closed: close it, or put the value in other quotes`;
  }
  if (quote && new RegExp(`${quote}\\s*,\\s*${quote}[^${quote}]*${quote}\\s*(#|$)`).test(written)) {
    return `the list in ${name} would lose only its outer quotes: leave them all out, or write JSON`;
  }
  const comment = written.indexOf("#");
  if (comment < 0 || !mayBelongToValue(written, comment)) return undefined;
  return `a # cuts the value of ${name} short: put the value in quotes, or a space on each side of the #`;
}

/** Nothing for a quoted value of several megabytes, which overflows the library's pattern. */
function readValue(raw: string): string | undefined {
  const { parse } = dotenv();
  try {
    return parse(`VALUE=${raw}`).VALUE ?? "";
  } catch (error) {
    if ((error as Error).name === "RangeError") return undefined;
    throw error;
  }
}

/** An escaped quote closes the value only if no other does, as in `DIR="C:\"`. */
function closingQuote(text: string, start: number, quote: string): number {
  let escaped = -1;
  for (let at = text.indexOf(quote, start + 1); at >= 0; at = text.indexOf(quote, at + 1)) {
    if (text[at - 1] !== "\\") {
      return escaped < 0 || /^[ \t]*(#|\r|\n|$)/.test(text.slice(at + 1, at + 200)) ? at : escaped;
    }
    escaped = at;
  }
  return escaped;
}
