import type { Document } from "@valiconf/load";
import { mayBelongToValue, warnOfEscapeInPath } from "./two-readings.ts";

const NETWORK_PATH = /^\\\\[^\\]+\\[^\\]/;

/** The value in `written`, which is all that follows the `=` of a line and starts at `offset`. */
export function readIniValue(document: Document, written: string, offset: number): string {
  const trimmed = written.trim();
  const start = offset + written.length - written.trimStart().length;
  const warn = (message: string): void => document.warn(message, document.position(start));
  const quote = /^["']/.exec(trimmed)?.[0];
  const quoted = quote === '"' ? inDoubleQuotes(trimmed) : quote && inSingleQuotes(trimmed);
  if (quoted !== undefined) {
    warnOfEscapeInPath(document, start, quoted);
    return quoted;
  }
  if (quote && !trimmed.includes(quote, 1))
    warn("the quote that opens this value is never closed, so it is part of the value");
  // Several quoted words, as in a command line, keep their quotes.
  if (quote && trimmed.endsWith(quote)) return trimmed;

  const comment = findUnescaped(written, /\\.|[;#]/gs, 0);
  if (comment >= 0 && mayBelongToValue(written, comment))
    warn("a # or ; cuts this value short: put the value in quotes");
  const bare = comment < 0 ? trimmed : written.slice(0, comment).trim();
  if (NETWORK_PATH.test(bare)) return bare;
  const value = bare.replace(/\\([\\;#])/g, "$1");
  if (value !== bare && value.includes("\\"))
    warn("a backslash in this value is read as an escape: put the value in single quotes");
  return value;
}

function inSingleQuotes(text: string): string | undefined {
  const rest = text.slice(1);
  const closing = /'(?:$|\s+[;#])/.exec(rest) ?? /'[;#]/.exec(rest);
  return closing ? rest.slice(0, closing.index) : undefined;
}

/** JSON's escapes count if all are valid. Otherwise backslashes are text, as in `"C:\Users\"`. */
function inDoubleQuotes(text: string): string | undefined {
  const endsValue = (at: number): boolean => at > 0 && /^\s*(?:[;#]|$)/.test(text.slice(at + 1));
  const closing = [findUnescaped(text, /\\.|"/gs, 1), text.indexOf('"', 1)].find(endsValue);
  if (closing === undefined) return undefined;
  try {
    return JSON.parse(text.slice(0, closing + 1));
  } catch {
    return text.slice(1, closing);
  }
}

/** `pattern` matches escapes too, so that the character in one is passed over. */
function findUnescaped(text: string, pattern: RegExp, from: number): number {
  pattern.lastIndex = from;
  for (const { 0: found, index } of text.matchAll(pattern)) {
    if (found.length === 1) return index;
  }
  return -1;
}
