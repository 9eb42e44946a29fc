import { doubtOfPath, mayBelongToValue } from "./two-readings.ts";

const NETWORK_PATH = /^\\\\[^\\]+\\[^\\]/;

interface IniValue {
  text: string;
  /** Why it may not be what its author meant. */
  doubt?: string;
}

const OPEN_QUOTE = "the quote that opens this value is never closed: close it";
const CUT_SHORT =
  "a # or ; cuts this value short: put the value in quotes, or a space on each side of a comment's mark";
const ESCAPE = "a backslash in this value is read as an escape: put the value in single quotes";

/** The value in `written`, which is all that follows the `=` of a line. */
export function readIniValue(written: string): IniValue {
  const trimmed = written.trim();
  const quote = /^["']/.exec(trimmed)?.[0];
  const quoted = quote === '"' ? inDoubleQuotes(trimmed) : quote && inSingleQuotes(trimmed);
  if (quoted) return quoted;
  if (quote && !trimmed.includes(quote, 1)) return { text: trimmed, doubt: OPEN_QUOTE };
  // Several quoted words, as in a command line, keep their quotes.
  if (quote && trimmed.endsWith(quote)) return { text: trimmed };

  const comment = findUnescaped(written, /\\.|[;#]/gs, 0);
  const bare = comment < 0 ? trimmed : written.slice(0, comment).trim();
  if (comment >= 0 && mayBelongToValue(written, comment)) return { text: bare, doubt: CUT_SHORT };
  if (NETWORK_PATH.test(bare)) return { text: bare };
  const text = bare.replace(/\\([\\;#])/g, "$1");
  return text !== bare && text.includes("\\") ? { text, doubt: ESCAPE } : { text };
}

function inSingleQuotes(text: string): IniValue | undefined {
  const rest = text.slice(1);
  const closing = /'(?:$|\s+[;#])/.exec(rest) ?? /'[;#]/.exec(rest);
  return closing ? { text: rest.slice(0, closing.index) } : undefined;
}

/** JSON's escapes count if all are valid. Otherwise backslashes are text, as in `"C:\Users\"`. */
function inDoubleQuotes(text: string): IniValue | undefined {
  const endsValue = (at: number): boolean => at > 0 && /^\s*(?:[;#]|$)/.test(text.slice(at + 1));
  const closing = [findUnescaped(text, /\\.|"/gs, 1), text.indexOf('"', 1)].find(endsValue);
  if (closing === undefined) return undefined;
  const written = text.slice(0, closing + 1);
  try {
    return { text: JSON.parse(written), doubt: doubtOfPath(written) };
  } catch {
    return { text: text.slice(1, closing) };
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
