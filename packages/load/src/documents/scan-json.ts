import { type Document, failTooDeep } from "./document.ts";

/** Where one value stands in the text. */
export interface Span {
  /** Where its key starts, or the value itself in an array. */
  keyStart: number;
  start: number;
  end: number;
}

/** Sticky, and free of nested repetition, so that a huge token cannot exhaust the stack. */
const BLANK = /\s+|\/\/[^\r\n]*/y;
const WORD = /[^\s{}[\],:"'/]+/y;

export function skipBlank(text: string, from: number): number {
  for (let at = from; ; ) {
    const code = text.charCodeAt(at);
    // Printable ASCII other than a slash is by far the commonest case.
    if (code > 32 && code < 127 && code !== 47) return at;
    BLANK.lastIndex = at;
    if (BLANK.test(text)) at = BLANK.lastIndex;
    else if (!text.startsWith("/*", at)) return at;
    else {
      const end = text.indexOf("*/", at + 2);
      at = end < 0 ? text.length : end + 2;
    }
  }
}

/**
 * Walks the structure of JSON, JSONC or JSON5 and visits each value as it ends. It finds what the
 * parsers do not tell (positions, repeated keys, spellings, depth) and leaves syntax to them.
 * `keys` is reused between visits.
 */
export function scanJson(
  document: Document,
  visit: (keys: readonly (string | number)[], span: Span) => void,
): void {
  const { text, maxDepth } = document;
  const keys: (string | number)[] = [];
  const open: Span[] = [];
  let keyStart = -1;
  for (let at = skipBlank(text, 0); at < text.length; ) {
    const character = text[at] as string;
    const inList = typeof keys.at(-1) === "number";
    let end = at + 1;
    if (character === "{" || character === "[") {
      if (open.length >= maxDepth) failTooDeep(document, at);
      open.push({ keyStart: keyStart < 0 ? at : keyStart, start: at, end });
      keys.push(character === "[" ? 0 : "");
      keyStart = -1;
    } else if (character === "}" || character === "]") {
      const span = open.pop();
      keys.pop();
      if (span) visit(keys, { ...span, end });
    } else if (character === ",") {
      if (inList) keys.push((keys.pop() as number) + 1);
    } else if (character !== ":") {
      end = tokenEnd(text, at);
      if (open.length && !inList && keyStart < 0) {
        keyStart = at;
        keys[keys.length - 1] = keyOf(text.slice(at, end));
      } else {
        visit(keys, { keyStart: keyStart < 0 ? at : keyStart, start: at, end });
        keyStart = -1;
      }
    }
    at = skipBlank(text, end);
  }
}

function tokenEnd(text: string, start: number): number {
  const quote = text[start];
  if (quote !== '"' && quote !== "'") {
    WORD.lastIndex = start;
    return WORD.test(text) ? WORD.lastIndex : start + 1;
  }
  let at = start + 1;
  while (at < text.length && text[at] !== quote) at += text[at] === "\\" ? 2 : 1;
  return at + 1;
}

const ESCAPES: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

function keyOf(token: string): string {
  const bare = token[0] === '"' || token[0] === "'" ? token.slice(1, -1) : token;
  if (!bare.includes("\\")) return bare;
  return bare.replace(/\\(?:u(\w{4})|x(\w{2})|(.))/g, (_, long, short, single) =>
    single ? (ESCAPES[single] ?? single) : String.fromCharCode(Number.parseInt(long ?? short, 16)),
  );
}
