import { isContainer, type Keys } from "@valiconf/core/loader";
import {
  type Document,
  exactNumber,
  failTooDeep,
  failTwice,
  type Parsed,
  type TextValue,
} from "@valiconf/load";
import { toml } from "@valiconf/node/libraries";
import type { TomlDate } from "smol-toml";

export function parseToml(document: Document): Parsed {
  const { parse, TomlError } = toml();
  const texts: TextValue[] = [];
  scan(document, (path, start, end) => {
    const text = /^[+-]?\d[\d.e+-]*(?=\s*(#|$))/i.exec(document.text.slice(start, end))?.[0];
    const parsed = text && exactNumber(text);
    if (text && parsed !== undefined) texts.push({ path, text, parsed });
  });
  try {
    const text = document.text.replace(/\r(?!\n)/g, "\n");
    const data = parse(text, { integersAsBigInt: "asNeeded", maxDepth: document.maxDepth });
    plainDates(data, [], texts);
    return { data, texts, offsets: (found) => scan(document, found) };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    if (error.message.includes("redefine")) findRepeat(document);
    // The lines after the first quote the file.
    const reason = error.message.replace(/^Invalid TOML document: |\n.*/gs, "");
    return document.fail(`invalid TOML: ${reason}`, { line: error.line, column: error.column });
  }
}

/** A date becomes a `Date`, or text for a string. A time of day is only ever text. */
function plainDates(value: unknown, keys: Keys, texts: TextValue[]): void {
  if (!isContainer(value)) return;
  for (const [key, item] of Object.entries(value)) {
    if (item instanceof Date) {
      const text = item.toISOString().replace(".000", "");
      value[key] = (item as TomlDate).isTime() ? text : new Date(item.getTime());
      texts.push({ path: [...keys, key], text, parsed: value[key] });
    } else if (typeof item === "object") plainDates(item, [...keys, key], texts);
  }
}

function findRepeat(document: Document): void {
  const seen = new Map<string, number>();
  scan(document, (keys, start) => {
    const first = seen.get(keys.join("\0"));
    if (first !== undefined) failTwice(document, keys, first, start);
    seen.set(keys.join("\0"), start);
  });
}

const TOKEN = /"""|'''|["'#=[\]{}\r\n]|$/g;
const KEY_PART = /"[^"\\]*(?:\\.[^"\\]*)*"|'[^']*'|[^\s.[\]"']+/g;

/**
 * Visits each header and each `key = value` with its full path, as the parser keeps no positions.
 * Values inside arrays and inline tables share the place of their key.
 */
function scan(document: Document, visit: (keys: Keys, start: number, end: number) => void): void {
  const { text, maxDepth } = document;
  const counts = new Map<string, number>();
  let table: (string | number)[] = [];
  const partsOf = (from: number, to: number): string[] => {
    const parts: string[] = [];
    for (const [part] of text.slice(from, to).matchAll(KEY_PART)) {
      if (parts.push(/^["']/.test(part) ? part.slice(1, -1) : part) > maxDepth)
        failTooDeep(document, from);
    }
    return parts;
  };
  const finish = (start: number, equals: number, end: number): void => {
    const line = text.slice(start, end).trimStart();
    if (equals >= 0) {
      const value = text.slice(equals + 1, end);
      visit([...table, ...partsOf(start, equals)], end - value.trimStart().length, end);
    } else if (line[0] === "[") {
      const parts = partsOf(start, end);
      table = [];
      for (const [index, part] of parts.entries()) {
        table.push(part);
        const id = table.join("\0");
        const addsItem = line[1] === "[" && index === parts.length - 1;
        const item = addsItem ? (counts.get(id) ?? -1) + 1 : counts.get(id);
        if (item === undefined) continue;
        counts.set(id, item);
        table.push(item);
      }
      visit(table, end - line.length, end);
    }
  };
  for (let at = 0, start = 0, equals = -1, depth = 0; at <= text.length; ) {
    TOKEN.lastIndex = at;
    const { 0: token, index } = TOKEN.exec(text) as RegExpExecArray;
    at = index + (token.length || 1);
    if (/^["']/.test(token)) at = stringEnd(text, at, token);
    else if (token === "=" && equals < 0) equals = index;
    else if (token === "[" || token === "{") {
      if (++depth > maxDepth) failTooDeep(document, index);
    } else if (token === "]" || token === "}") depth--;
    else if (token !== "=") {
      while (token === "#" && at < text.length && !/[\r\n]/.test(text[at] as string)) at++;
      if (depth > 0) continue;
      finish(start, equals, index);
      [start, equals] = [at, -1];
    }
  }
}

function stringEnd(text: string, from: number, quote: string): number {
  let at = from;
  while (at < text.length && !text.startsWith(quote, at))
    at += text[at] === "\\" && quote[0] === '"' ? 2 : 1;
  // A long string may end in up to two quotes of its own.
  while (quote.length > 1 && text[at + 3] === quote[0]) at++;
  return Math.min(at + quote.length, text.length);
}
